// Usage: paths int|real single|pair|negative|rows BUDGET. Reads "nodes arcs sources", then "u v weight" lines.
#include <lemon/bellman_ford.h>
#include <lemon/dijkstra.h>
#include <lemon/static_graph.h>

#include <iostream>
#include <string>
#include <vector>

#include "timing.h"

using Graph = lemon::StaticDigraph;

template <typename Weight>
void measure(int argc, char** argv) {
  using Weights = Graph::ArcMap<Weight>;
  int size, count, sources;
  std::cin >> size >> count >> sources;
  // The arcs come sorted by tail, as a static graph needs them.
  std::vector<std::pair<int, int>> arcs(count);
  std::vector<Weight> values(count);
  for (int arc = 0; arc < count; arc++) std::cin >> arcs[arc].first >> arcs[arc].second >> values[arc];
  Graph graph;
  graph.build(size, arcs.begin(), arcs.end());
  Weights weights(graph);
  for (int arc = 0; arc < count; arc++) weights[graph.arc(arc)] = values[arc];

  const auto total = [&](auto& search, int source) {
    search.run(graph.node(source));
    double sum = 0;
    for (int node = 0; node < size; node++) sum += search.dist(graph.node(node));
    return sum;
  };
  const std::string work = argv[2];
  report(argc, argv, [&]() -> double {
    if (work == "negative") {
      lemon::BellmanFord<Graph, Weights> search(graph, weights);
      return total(search, 0);
    }
    lemon::Dijkstra<Graph, Weights> search(graph, weights);
    if (work == "pair") {
      search.run(graph.node(0), graph.node(size - 1));
      return search.dist(graph.node(size - 1));
    }
    double sum = 0;
    for (int source = 0; source < sources; source++) sum += total(search, source);
    return sum;
  });
}

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  if (std::string(argv[1]) == "real") measure<double>(argc, argv);
  else measure<int>(argc, argv);
}
