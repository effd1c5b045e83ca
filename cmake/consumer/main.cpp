// Finds a bug in a program that also throws C++ exceptions and holds another Rust library.
#include <iostream>
#include <wise.hpp>

extern "C" bool neighbour_unwinds();

int main() {
  const wise::Program program("if x + y == 10 and x - y == 4 then fail fi");
  try {
    wise::Search search(program);
    search.set_solver([](wise::Query&) -> wise_answer { throw std::runtime_error("no licence"); });
    while (search.next().status != WISE_FINISHED) continue;
  } catch (const std::runtime_error& error) {
    std::cout << "caught: " << error.what() << "\n";
  }

  if (neighbour_unwinds()) std::cout << "the neighbour unwinds\n";

  for (auto& message : wise::Search(program))
    if (message.bug) std::cout << "x = " << message.bug->witness.input("x") << "\n";
}
