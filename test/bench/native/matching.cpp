// LEMON's MaxMatching, or for the method "flow" its Preflow on a graph whose edges all lead from one side to the other.
#include <lemon/matching.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cstring>

#include "timing.h"

int main(int argc, char** argv) {
  const bool byFlow = std::strcmp(argv[1], "flow") == 0;
  int nodes, edges;
  std::scanf("%d %d", &nodes, &edges);
  lemon::SmartGraph graph;
  lemon::SmartDigraph network;
  for (int node = 0; node < nodes; node++) graph.addNode(), network.addNode();
  for (int read = 0, from, to; read < edges; read++) {
    std::scanf("%d %d", &from, &to);
    graph.addEdge(graph.nodeFromId(from), graph.nodeFromId(to));
    network.addArc(network.nodeFromId(from), network.nodeFromId(to));
  }
  const auto source = network.addNode(), target = network.addNode();
  for (int node = 0; node < nodes; node++) {
    if (node < nodes / 2) network.addArc(source, network.nodeFromId(node));
    else network.addArc(network.nodeFromId(node), target);
  }
  lemon::SmartDigraph::ArcMap<int> capacity(network, 1);

  report(argc, argv, [&]() -> double {
    if (byFlow) {
      lemon::Preflow<lemon::SmartDigraph> preflow(network, capacity, source, target);
      preflow.run();
      return preflow.flowValue();
    }
    lemon::MaxMatching<lemon::SmartGraph> matching(graph);
    matching.run();
    return matching.matchingSize();
  });
}
