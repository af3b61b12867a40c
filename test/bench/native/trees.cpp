// LEMON's Kruskal.
#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

#include "timing.h"

using Graph = lemon::SmartGraph;

int main(int argc, char** argv) {
  int nodes, edges;
  std::scanf("%d %d", &nodes, &edges);
  Graph graph;
  Graph::EdgeMap<long long> weight(graph);
  for (int node = 0; node < nodes; node++) graph.addNode();
  for (int read = 0, from, to; read < edges; read++) {
    std::scanf("%d %d", &from, &to);
    std::scanf("%lld", &weight[graph.addEdge(graph.nodeFromId(from), graph.nodeFromId(to))]);
  }

  report(argc, argv, [&]() -> double {
    Graph::EdgeMap<bool> tree(graph);
    return lemon::kruskal(graph, weight, tree);
  });
}
