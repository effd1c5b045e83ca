"""cvc5's own SMT-LIB parser on standard input. Its Python package has no command."""

import sys

import cvc5


def main() -> None:
    terms = cvc5.TermManager()
    solver = cvc5.Solver(terms)
    solver.setOption("incremental", "true")
    symbols = cvc5.SymbolManager(terms)
    parser = cvc5.InputParser(solver, symbols)
    # No command of WiSE spans lines.
    for line in sys.stdin:
        parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, line, "<stdin>")
        while not (command := parser.nextCommand()).isNull():
            print(command.invoke(solver, symbols), end="", flush=True)


if __name__ == "__main__":
    main()
