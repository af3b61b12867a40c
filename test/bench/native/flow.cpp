// LEMON's Preflow, followed for the goal "cheapest" by its NetworkSimplex.
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cstring>

#include "timing.h"

using Graph = lemon::SmartDigraph;
using Numbers = Graph::ArcMap<long long>;

int main(int argc, char** argv) {
  const bool cheapest = std::strcmp(argv[1], "cheapest") == 0;
  int nodes, arcs;
  std::scanf("%d %d", &nodes, &arcs);
  Graph graph;
  Numbers capacity(graph), cost(graph);
  for (int node = 0; node < nodes; node++) graph.addNode();
  for (int read = 0, from, to; read < arcs; read++) {
    std::scanf("%d %d", &from, &to);
    const auto arc = graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to));
    std::scanf("%lld %lld", &capacity[arc], &cost[arc]);
  }
  const auto source = graph.nodeFromId(0), target = graph.nodeFromId(nodes - 1);

  report(argc, argv, [&]() -> double {
    lemon::Preflow<Graph, Numbers> preflow(graph, capacity, source, target);
    if (cheapest) {
      preflow.runMinCut();
      lemon::NetworkSimplex<Graph, long long> simplex(graph);
      simplex.upperMap(capacity).costMap(cost).stSupply(source, target, preflow.flowValue()).run();
      return simplex.totalCost();
    }
    preflow.run();
    long long arrived = 0;
    for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
      if (graph.target(arc) == target) arrived += preflow.flow(arc);
    }
    return arrived;
  });
}
