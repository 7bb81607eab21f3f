import numpy as np

from memoryless.lifedata.arrays import ascending


def test_only_a_batch_that_is_out_of_order_is_sorted():
    in_order = ascending(np.array([[1.0, 2, 2], [3, 1, 2]]))
    assert in_order.tolist() == [[1, 2, 2], [1, 2, 3]]
    assert ascending(in_order) is in_order
