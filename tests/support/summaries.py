from memoryless.simulation.tally import Tally, landmarks


def summarise(simulated):
    """The distribution that a build would keep of these values."""
    return Tally.of(simulated, landmarks(simulated)).distribution()
