// Usage: components BUDGET. Reads "nodes arcs", then "u v" lines, sorted by u as a static graph needs them.
#include <lemon/connectivity.h>
#include <lemon/static_graph.h>

#include <iostream>
#include <vector>

#include "timing.h"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  int size, count;
  std::cin >> size >> count;
  std::vector<std::pair<int, int>> arcs(count);
  for (auto& arc : arcs) std::cin >> arc.first >> arc.second;
  lemon::StaticDigraph graph;
  graph.build(size, arcs.begin(), arcs.end());

  report(argc, argv, [&]() -> double {
    lemon::StaticDigraph::NodeMap<int> component(graph);
    std::vector<double> sizes(lemon::stronglyConnectedComponents(graph, component));
    for (int node = 0; node < size; node++) sizes[component[graph.node(node)]]++;
    double squares = 0;
    for (double each : sizes) squares += each * each;
    return squares;
  });
}
