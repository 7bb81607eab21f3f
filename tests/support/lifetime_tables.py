"""Write a table, and sum up the sample that was read from it."""


def rows(header, *columns):
    return "\n".join([header, *(",".join(map(str, row)) for row in zip(*columns, strict=True))])


def result(sample):
    """Units, failures and total time at risk."""
    return sample.units, sample.failures, round(sample.total_time, 6)
