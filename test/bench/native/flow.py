"""NetworkX's maximum flow, or for the goal "cheapest" its min-cost max-flow."""

import sys

import networkx as nx
from timing import report

(nodes, _), *arcs = [map(int, line.split()) for line in sys.stdin]
graph = nx.DiGraph()
graph.add_nodes_from(range(nodes))
for tail, head, capacity, cost in arcs:
    graph.add_edge(tail, head, capacity=capacity, weight=cost)
target = nodes - 1

if sys.argv[1] == "cheapest":
    report(lambda: nx.cost_of_flow(graph, nx.max_flow_min_cost(graph, 0, target)))
else:
    report(lambda: sum(row.get(target, 0) for row in nx.maximum_flow(graph, 0, target)[1].values()))
