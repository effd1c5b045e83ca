// Finds the input on which a small program fails.
#include <iostream>

#include "wise.hpp"

int main() {
  const char* text = "input u8 n; assert u8(n * 3) != 1";
  const wise::Program program(text);
  wise::Search search(program);
  for (auto& message : search)
    if (message.bug) std::cout << "n = " << message.bug->witness.input<int>("n") << "\n";
  std::cout << "verdict: " << wise_verdict_name(search.verdict()) << "\n";
}
