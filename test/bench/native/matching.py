"""Times SciPy's assignment solvers. The input is float64 triples: the size, then each row, column and cost."""
import sys

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

from timing import report

triples = numpy.frombuffer(sys.stdin.buffer.read()).reshape(-1, 3)
size = int(triples[0, 0])
rows, columns, costs = triples[1:].T
matrix = csr_matrix((costs, (rows.astype(numpy.int32), columns.astype(numpy.int32))), shape=(size, size))

if sys.argv[1] == "dense":
    table = matrix.toarray()
    report(lambda: table[linear_sum_assignment(table)].sum())
else:
    report(lambda: matrix[min_weight_full_bipartite_matching(matrix)].sum())
