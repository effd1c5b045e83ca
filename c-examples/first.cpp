// Finds the input on which a small program fails.
#include <iostream>

#include "wise.hpp"

int main() {
  wise::Search search(wise::Program("input u8 n; assert u8(n * 3) != 1"));
  for (auto& message : search)
    if (message.bug) std::cout << "n = " << message.bug->witness.input("n") << "\n";
  std::cout << "verdict: " << wise_verdict_name(search.verdict()) << "\n";
}
