#pragma once
#include <chrono>
#include <cstdio>
#include <cstdlib>

// Times run(), which returns one number, for as many milliseconds as the last argument says.
template <typename Run>
void report(int argc, char** argv, Run run) {
  const int maxRuns = 51;
  const double budget = std::atof(argv[argc - 1]);
  double answer = 0, spent = 0;
  std::printf("{\"times\": [");
  for (int runs = 0; spent < budget && runs < maxRuns; runs++) {
    const auto started = std::chrono::steady_clock::now();
    answer = run();
    const double time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - started).count();
    std::printf("%s%f", runs > 0 ? ", " : "", time);
    spent += time;
  }
  std::printf("], \"answer\": %.17g}\n", answer);
}
