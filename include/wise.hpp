// wise.hpp: WiSE for C++17. A thin layer over wise.h, which documents each call and has the constants.
//
//   const wise::Program program("assert x + 1 != 8");
//   wise::Search search(program);
//   for (auto& message : search)
//     if (message.bug) std::cout << message.bug->witness.input("x");
//
// Handles free themselves, and `get()` gives the C handle for whatever is not wrapped here. Messages
// are plain values, which outlive their search. An error status is thrown as wise::Error. Later 1.x
// versions may add members to the structs, so name the members that you use.
//
// Any number of threads may share a Program, a Witness or a Message. A Search, a Run or a Repairer
// may move between threads, and serves one at a time, even for its `const` members.
//
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef WISE_HPP
#define WISE_HPP

#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "wise.h"

namespace wise {

using Bytes = std::vector<std::uint8_t>;

struct Location {
  std::uint32_t line = 0, column = 0, width = 0;
};

/// A call has failed. Its handle is still valid.
class Error : public std::runtime_error {
 public:
  explicit Error(wise_status code) : Error(code, wise_status_message(code)) {}
  Error(wise_status code, const std::string& text) : std::runtime_error(text), status(code) {}

  wise_status status;
};

namespace detail {

inline wise_status check(wise_status status) {
  if (status < 0) throw Error(status);
  return status;
}

template <auto Free>
struct Deleter {
  template <class T>
  void operator()(T* handle) const { Free(handle); }
};

template <class T, auto Free>
using Handle = std::unique_ptr<T, Deleter<Free>>;

// The readers below call a C function with `arguments`, followed by its outputs.

template <class T, class Function, class... Arguments>
T value(Function function, Arguments... arguments) {
  T out{};
  check(function(arguments..., &out));
  return out;
}

template <class Function, class... Arguments>
std::string text(Function function, Arguments... arguments) {
  std::size_t length = 0;
  wise_status status = function(arguments..., nullptr, 0, &length);
  if (status != WISE_ERROR_SHORT_BUFFER) check(status);
  std::string out(length, '\0');
  check(function(arguments..., out.data(), length + 1, nullptr));
  return out;
}

template <class Function, class... Arguments>
Location location(Function function, Arguments... arguments) {
  Location out;
  check(function(arguments..., &out.line, &out.column, &out.width));
  return out;
}

// For a function whose outputs are a new handle and a wise_error.
template <class T, class Function, class... Arguments>
T* make(Function function, Arguments... arguments) {
  T* out = nullptr;
  wise_error* error = nullptr;
  wise_status status = function(arguments..., &out, &error);
  Handle<wise_error, wise_error_free> owned(error);
  if (error) throw Error(status, text(wise_error_message, error));
  check(status);
  return out;
}

template <class T, class Wide>
T narrowed(Wide wide) {
  const T narrow = static_cast<T>(wide);
  if (static_cast<Wide>(narrow) != wide) throw Error(WISE_ERROR_OVERFLOW);
  return narrow;
}

template <class T, auto Signed, auto Unsigned, auto Decimal, class... Arguments>
T integer(Arguments... arguments) {
  if constexpr (std::is_same_v<T, std::string>) {
    return text(Decimal, arguments...);
  } else {
    static_assert(std::is_integral_v<T> && sizeof(T) <= sizeof(std::int64_t),
                  "read integers as an integer type of up to 64 bits, or as a string");
    if constexpr (std::is_signed_v<T>) return narrowed<T>(value<std::int64_t>(Signed, arguments...));
    else return narrowed<T>(value<std::uint64_t>(Unsigned, arguments...));
  }
}

template <class Item>
auto list(std::size_t count, Item item) {
  std::vector<decltype(item(count))> out;
  out.reserve(count);
  for (std::size_t index = 0; index < count; index++) out.push_back(item(index));
  return out;
}

}  // namespace detail

/// A mistake in a program. `what()` is "LINE:COLUMN: MESSAGE".
class ParseError : public Error {
 public:
  explicit ParseError(const wise_error* error)
      : ParseError(error, detail::location(wise_error_location, error)) {}

  Location location;
  std::string help;
  std::string file;  ///< In a model, the module or the source file.

 private:
  ParseError(const wise_error* error, Location at)
      : Error(WISE_ERROR_PARSE, std::to_string(at.line) + ":" + std::to_string(at.column) + ": " +
                                    detail::text(wise_error_message, error)),
        location(at),
        help(detail::text(wise_error_help, error)),
        file(detail::text(wise_error_file, error)) {}
};

/// The values that determine one run. `T` is an integer type, or `std::string` for decimal. A value
/// that does not fit `T` is thrown as WISE_ERROR_OVERFLOW.
class Witness {
 public:
  /// Takes ownership.
  explicit Witness(wise_witness* witness) : handle_(witness, wise_witness_free) {}

  static Witness copy_of(const wise_witness* witness) {
    return Witness(detail::value<wise_witness*>(wise_witness_copy, witness));
  }

  std::vector<std::string> names() const {
    return detail::list(wise_witness_input_count(get()), [&](std::size_t index) {
      return detail::text(wise_witness_input_name, get(), index);
    });
  }

  template <class T = std::int64_t>
  T input(const std::string& name) const {
    return detail::integer<T, wise_witness_input_i64, wise_witness_input_u64,
                           wise_witness_input_decimal>(get(), name.c_str());
  }

  template <class T = std::int64_t>
  std::vector<T> array(const std::string& name) const {
    auto count = detail::value<std::size_t>(wise_witness_element_count, get(), name.c_str());
    return detail::list(count, [&](std::size_t index) {
      return detail::integer<T, wise_witness_element_i64, wise_witness_element_u64,
                             wise_witness_element_decimal>(get(), name.c_str(), index);
    });
  }

  template <class T = std::int64_t>
  std::vector<T> draws() const {
    return detail::list(wise_witness_draw_count(get()), [&](std::size_t index) {
      return detail::integer<T, wise_witness_draw_i64, wise_witness_draw_u64,
                             wise_witness_draw_decimal>(get(), index);
    });
  }

  const wise_witness* get() const noexcept { return handle_.get(); }

 private:
  std::shared_ptr<const wise_witness> handle_;
};

/// A checked program: IMP, or a model from `wise --emit-model`. A copy is cheap, and may go to
/// another thread.
class Program {
 public:
  /// Throws ParseError. Each assumption is a condition on the inputs, such as "0 <= n".
  explicit Program(std::string_view text, const std::vector<std::string>& assumptions = {}) {
    detail::Handle<wise_parse_options, wise_parse_options_free> options(
        detail::value<wise_parse_options*>(wise_parse_options_new));
    for (const std::string& line : assumptions)
      detail::check(wise_parse_options_add_assumption(options.get(), line.data(), line.size()));

    wise_program* program = nullptr;
    wise_error* error = nullptr;
    auto status = wise_program_parse_with(text.data(), text.size(), options.get(), &program, &error);
    if (error) throw ParseError(detail::Handle<wise_error, wise_error_free>(error).get());
    detail::check(status);
    handle_.reset(program, wise_program_free);
  }

  /// Takes ownership.
  explicit Program(wise_program* program) : handle_(program, wise_program_free) {}

  bool is_compiled() const noexcept { return wise_program_is_compiled(get()); }

  std::string source_line(std::uint32_t line) const {
    return detail::text(wise_program_source_line, get(), line);
  }

  /// The inputs that these bytes stand for. Any bytes will do, if all inputs are declared.
  Witness from_bytes(const Bytes& bytes) const {
    return Witness(
        detail::make<wise_witness>(wise_witness_from_bytes, get(), bytes.data(), bytes.size()));
  }

  /// One text for each input in order, and optionally one for the draws: "-7", or "1 2 3".
  Witness from_values(const std::vector<std::string>& texts) const {
    auto pointers = detail::list(texts.size(), [&](std::size_t index) { return texts[index].c_str(); });
    return Witness(
        detail::make<wise_witness>(wise_witness_from_values, get(), pointers.data(), pointers.size()));
  }

  Bytes to_bytes(const Witness& witness) const {
    std::size_t size = 0;
    wise_status status = wise_witness_to_bytes(witness.get(), get(), nullptr, 0, &size);
    if (status != WISE_ERROR_SHORT_BUFFER) detail::check(status);
    Bytes bytes(size);
    detail::check(wise_witness_to_bytes(witness.get(), get(), bytes.data(), size, &size));
    return bytes;
  }

  const wise_program* get() const noexcept { return handle_.get(); }

 private:
  std::shared_ptr<const wise_program> handle_;
};

/// Changes bytes so that they pass a program's assumptions.
class Repairer {
 public:
  explicit Repairer(const Program& program)
      : handle_(detail::make<wise_repairer>(wise_repairer_new, program.get())) {}

  void set_budget(std::uint64_t steps) { detail::check(wise_repairer_set_budget(get(), steps)); }

  /// Nearby bytes, at most `max_size` of them, or nothing if none were found.
  std::optional<Bytes> repair(Bytes bytes, std::size_t max_size) {
    std::size_t size = bytes.size();
    bytes.resize(max_size);
    wise_status status = wise_repair(get(), bytes.data(), size, max_size, &size);
    if (status == WISE_ERROR_NOT_REPAIRED) return std::nullopt;
    detail::check(status);
    bytes.resize(size);
    return bytes;
  }

  wise_repairer* get() const noexcept { return handle_.get(); }

 private:
  detail::Handle<wise_repairer, wise_repairer_free> handle_;
};

/// A run of a program on one input, by the concrete interpreter. It may outlive both.
class Run {
 public:
  Run(const Program& program, const Witness& witness)
      : handle_(detail::make<wise_run>(wise_run_new, program.get(), witness.get())) {}

  /// Goes on for about `fuel` steps. Once the run has ended, this repeats how.
  wise_outcome advance(std::uint64_t fuel) {
    wise_outcome outcome = WISE_OUTCOME_OUT_OF_FUEL;
    detail::check(wise_run_advance(get(), fuel, &outcome, &kind_));
    return outcome;
  }

  /// WISE_KIND_NONE unless the run has failed.
  wise_kind kind() const noexcept { return kind_; }

  /// The statement that is running, or at which the run ended.
  Location location() const { return detail::location(wise_run_location, get()); }

  /// In C, the source file of `location()`, and what went wrong there.
  std::string file() const { return detail::text(wise_run_file, get()); }
  std::string description() const { return detail::text(wise_run_description, get()); }

  wise_run* get() const noexcept { return handle_.get(); }

 private:
  detail::Handle<wise_run, wise_run_free> handle_;
  wise_kind kind_ = WISE_KIND_NONE;
};

/// A condition that holds whenever a run comes to one place.
struct Invariant {
  Invariant(const wise_search* search, std::size_t index)
      : location(detail::location(wise_search_invariant_location, search, index)),
        file(detail::text(wise_search_invariant_file, search, index)),
        text(detail::text(wise_search_invariant_text, search, index)) {}

  Location location;
  std::string file;  ///< Empty for IMP.
  std::string text;
};

/// Whether some input gets to a statement.
struct StatementCoverage {
  struct Sides {
    wise_reach true_side = WISE_REACH_UNKNOWN, false_side = WISE_REACH_UNKNOWN;
  };

  StatementCoverage(const wise_coverage* coverage, std::size_t index)
      : location(detail::location(wise_coverage_statement_location, coverage, index)),
        is_assertion(detail::value<bool>(wise_coverage_statement_is_assertion, coverage, index)),
        reach(detail::value<wise_reach>(wise_coverage_statement_reach, coverage, index)),
        file(detail::text(wise_coverage_statement_file, coverage, index)) {
    Sides both;
    if (wise_coverage_statement_sides(coverage, index, &both.true_side, &both.false_side) == WISE_OK)
      sides = both;
  }

  Location location;
  bool is_assertion;
  wise_reach reach;
  std::optional<Sides> sides;  ///< For an `if` or a loop.
  std::string file;            ///< In C.
};

/// A call of a macro or a procedure.
struct Call {
  std::string name;
  Location location;
  std::string file{};  ///< In C.
};

namespace detail {

template <auto Count, auto Name, auto Place, auto File, class Report>
std::vector<Call> calls(const Report* report) {
  return list(Count(report), [&](std::size_t index) {
    return Call{text(Name, report, index), location(Place, report, index), text(File, report, index)};
  });
}

}  // namespace detail

/// A place that bears on a bug in C, such as where an object was freed.
struct Note {
  std::string text, file;
  Location location;
};

/// A failure that the concrete interpreter has confirmed.
struct Bug {
  explicit Bug(const wise_bug* bug)
      : kind(wise_bug_kind(bug)),
        location(detail::location(wise_bug_location, bug)),
        witness(Witness::copy_of(wise_bug_witness(bug))),
        path(detail::text(wise_bug_path, bug)),
        calls(detail::calls<wise_bug_call_count, wise_bug_call_name, wise_bug_call_location,
                            wise_bug_call_file>(bug)),
        file(detail::text(wise_bug_file, bug)),
        description(detail::text(wise_bug_description, bug)),
        depends_on_uninitialised(wise_bug_depends_on_uninitialised(bug)) {
    for (std::size_t index = 0; index < wise_bug_note_count(bug); index++)
      notes.push_back({detail::text(wise_bug_note_text, bug, index),
                       detail::text(wise_bug_note_file, bug, index),
                       detail::location(wise_bug_note_location, bug, index)});
    for (std::size_t index = 0; index < wise_bug_store_count(bug); index++)
      store.emplace_back(detail::text(wise_bug_store_name, bug, index),
                         detail::text(wise_bug_store_value, bug, index));
  }

  wise_kind kind;
  Location location;
  Witness witness;
  std::string path;
  std::vector<Call> calls;                                 ///< Innermost first.
  std::vector<std::pair<std::string, std::string>> store;  ///< Names, with symbolic values.

  // Only a bug in C has these.
  std::string file;
  std::string description;
  std::vector<Note> notes;
  bool depends_on_uninitialised;
};

/// A path that may or may not fail.
struct Undecided {
  explicit Undecided(const wise_undecided* open)
      : reason(wise_undecided_reason(open)),
        kind(wise_undecided_kind(open)),
        location(detail::location(wise_undecided_location, open)),
        path(detail::text(wise_undecided_path, open)),
        calls(detail::calls<wise_undecided_call_count, wise_undecided_call_name,
                            wise_undecided_call_location, wise_undecided_call_file>(open)),
        file(detail::text(wise_undecided_file, open)),
        unsupported(detail::text(wise_undecided_unsupported, open)) {}

  wise_reason reason;
  wise_kind kind;
  Location location;
  std::string path;
  std::vector<Call> calls;
  std::string file;         ///< In C.
  std::string unsupported;  ///< With WISE_REASON_UNSUPPORTED, what is not modelled.
};

/// One item of the stream. At most one of the optional members is set.
struct Message {
  wise_status status = WISE_PENDING;
  std::optional<Bug> bug;              ///< With WISE_BUG_FOUND.
  std::optional<Undecided> undecided;  ///< With WISE_UNDECIDED.
  std::optional<Witness> test;         ///< With WISE_TEST.
};

/// What a solver is asked. It is valid only during that call.
class Query {
 public:
  explicit Query(wise_query* query) : query_(query) {}
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;

  /// Runs the built-in solver for a while, and sets the model if it finds one.
  wise_answer try_built_in() noexcept { return wise_query_try_built_in(query_); }

  /// For a solver that knows no integers: call this first, and on false return `try_built_in()`.
  bool use_bit_vectors() noexcept { return wise_query_use_bit_vectors(query_); }

  bool is_decisive() const noexcept { return wise_query_is_decisive(query_); }
  bool is_exact() const noexcept { return wise_query_is_exact(query_); }
  std::size_t shared_count() noexcept { return wise_query_shared_count(query_); }

  std::string logic() const { return detail::text(wise_query_logic, query_); }
  std::string smtlib() const { return detail::text(wise_query_smtlib, query_); }
  std::string smtlib(std::size_t constraint) const {
    return detail::text(wise_query_constraint_smtlib, query_, constraint);
  }

  std::vector<wise_term> constraints() const {
    return detail::list(wise_query_constraint_count(query_),
                        [&](std::size_t index) { return wise_query_constraint(query_, index); });
  }

  std::vector<wise_term> variables() const {
    return detail::list(wise_query_variable_count(query_),
                        [&](std::size_t index) { return wise_query_variable(query_, index); });
  }

  /// The first id that the search keeps, and one past the last.
  std::pair<wise_term, wise_term> terms() const {
    std::pair<wise_term, wise_term> ids;
    detail::check(wise_query_terms(query_, &ids.first, &ids.second));
    return ids;
  }

  wise_term_kind kind(wise_term term) const noexcept { return wise_query_term_kind(query_, term); }
  std::uint32_t width(wise_term term) const noexcept { return wise_query_term_width(query_, term); }

  std::vector<wise_term> children(wise_term term) const {
    std::vector<wise_term> out;
    while (wise_term child = wise_query_term_child(query_, term, out.size())) out.push_back(child);
    return out;
  }

  /// `T` is as for a Witness.
  template <class T = std::int64_t>
  T constant(wise_term term) const {
    return detail::integer<T, wise_query_constant_i64, wise_query_constant_u64,
                           wise_query_constant_decimal>(query_, term);
  }

  /// Sets a variable of the model, to an integer of any type or to decimal text.
  template <class T>
  void set(wise_term variable, const T& value) {
    if constexpr (std::is_integral_v<T> && std::is_signed_v<T>) {
      detail::check(wise_query_set_i64(query_, variable, value));
    } else if constexpr (std::is_integral_v<T>) {
      detail::check(wise_query_set_u64(query_, variable, value));
    } else {
      std::string_view digits = value;
      detail::check(wise_query_set_decimal(query_, variable, digits.data(), digits.size()));
    }
  }

  /// Takes a solver's answer to `get-model` or `get-value`.
  void set_model(std::string_view text) {
    detail::check(wise_query_set_model(query_, text.data(), text.size()));
  }

  bool model_is_valid() const noexcept { return wise_query_model_is_valid(query_); }

  wise_query* get() const noexcept { return query_; }

 private:
  wise_query* query_;
};

/// A search for the bugs of one program. It may outlive that program.
class Search {
 public:
  class Iterator;

  explicit Search(const Program& program) : state_(std::make_shared<State>()) {
    state_->handle.reset(detail::value<wise_search*>(wise_search_new, program.get()));
  }
  Search(Search&&) = default;
  Search& operator=(Search&&) = default;

  void set_option(wise_option key, std::uint64_t value) {
    detail::check(wise_search_set_option(get(), key, value));
  }

  std::uint64_t option(wise_option key) const {
    return detail::value<std::uint64_t>(wise_search_option, get(), key);
  }

  /// Sends the queries to `solver`: a callable that takes a `Query&`, and returns WISE_SAT,
  /// WISE_UNSAT or WISE_UNKNOWN.
  ///
  /// What it throws is thrown by the `next` in progress. That query and the later ones of the same
  /// `next` count as unknown. The search can go on, and no message is lost.
  template <class Solver>
  void set_solver(Solver solver) {
    static_assert(std::is_same_v<std::invoke_result_t<Solver&, Query&>, wise_answer>,
                  "a solver returns WISE_SAT, WISE_UNSAT or WISE_UNKNOWN");
    // std::function cannot hold a solver that only moves.
    std::function<wise_answer(Query&)> shared =
        [own = std::make_shared<Solver>(std::move(solver))](Query& query) { return (*own)(query); };
    detail::check(wise_search_set_solver(get(), ask, state_.get()));
    state_->solver = std::move(shared);
  }

  /// Explores the path of this input next, then the branches off it.
  void add_seed(const Witness& seed) { detail::check(wise_search_add_seed(get(), seed.get())); }

  /// Does a bounded amount of work. The memory limit and `interrupt` are thrown as an Error, after
  /// which the search can go on.
  Message next() {
    // The solver may destroy this object, so nothing but this copy is used.
    const std::shared_ptr<State> state = state_;
    if (!state) throw Error(WISE_ERROR_NULL);
    wise_search* search = state->handle.get();

    Message message;
    message.status = state->held_back ? std::exchange(state->held_back, WISE_OK) : wise_next(search);
    if (state->exception) {
      state->held_back = message.status;
      std::rethrow_exception(std::exchange(state->exception, nullptr));
    }
    detail::check(message.status);
    if (auto bug = wise_search_bug(search)) message.bug.emplace(bug);
    if (auto undecided = wise_search_undecided(search)) message.undecided.emplace(undecided);
    if (auto test = wise_search_test(search)) message.test = Witness::copy_of(test);
    return message;
  }

  /// The messages from here on, with each WISE_PENDING, up to and with WISE_FINISHED. For a program
  /// with a loop there may be no end.
  Iterator begin();
  Iterator end();

  /// Safe to call from any thread, and from the solver.
  void interrupt() noexcept { wise_search_interrupt(get()); }

  wise_verdict verdict() const noexcept { return wise_search_verdict(get()); }
  bool is_exhaustive() const noexcept { return wise_search_is_exhaustive(get()); }

  std::uint64_t statistic(wise_statistic key) const {
    return detail::value<std::uint64_t>(wise_search_statistic, get(), key);
  }

  /// The statements so far, in the order of the text. Needs WISE_OPTION_COVERAGE or WISE_OPTION_TESTS.
  std::vector<StatementCoverage> coverage() const {
    const detail::Handle<wise_coverage, wise_coverage_free> taken(
        detail::value<wise_coverage*>(wise_search_coverage, get()));
    return detail::list(wise_coverage_statement_count(taken.get()),
                        [&](std::size_t index) { return StatementCoverage(taken.get(), index); });
  }

  /// The invariants that show that no input fails. Empty if the search has needed none.
  std::vector<Invariant> invariants() const {
    return detail::list(wise_search_invariant_count(get()),
                        [&](std::size_t index) { return Invariant(get(), index); });
  }

  /// That proof as an SMT-LIB 2 script, or empty while there is none. Needs WISE_OPTION_PROOF.
  std::string proof() const { return detail::text(wise_search_proof, get()); }

  wise_search* get() const noexcept { return state_ ? state_->handle.get() : nullptr; }

 private:
  struct State {
    std::function<wise_answer(Query&)> solver;
    detail::Handle<wise_search, wise_search_free> handle;
    std::exception_ptr exception;
    wise_status held_back = WISE_OK;  ///< What the wise_next that met `exception` returned.
  };

  /// No exception may unwind through Rust, so it waits in the state until wise_next returns.
  static wise_answer ask(void* user_data, wise_query* handle) noexcept {
    State& state = *static_cast<State*>(user_data);
    if (state.exception) return WISE_UNKNOWN;
    try {
      Query query(handle);
      return state.solver(query);
    } catch (...) {
      state.exception = std::current_exception();
      return WISE_UNKNOWN;
    }
  }

  std::shared_ptr<State> state_;
};

class Search::Iterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = Message;
  using difference_type = std::ptrdiff_t;
  using pointer = const Message*;
  using reference = const Message&;

  Iterator() = default;
  explicit Iterator(Search& search) : search_(&search), message_(search.next()) {}

  reference operator*() const noexcept { return message_; }
  pointer operator->() const noexcept { return &message_; }

  Iterator& operator++() {
    if (message_.status == WISE_FINISHED) search_ = nullptr;
    else message_ = search_->next();
    return *this;
  }

  Iterator operator++(int) {
    Iterator before = *this;
    ++*this;
    return before;
  }

  bool operator==(const Iterator& other) const noexcept { return search_ == other.search_; }
  bool operator!=(const Iterator& other) const noexcept { return search_ != other.search_; }

 private:
  Search* search_ = nullptr;
  Message message_;
};

inline Search::Iterator Search::begin() { return Iterator(*this); }
inline Search::Iterator Search::end() { return Iterator(); }

namespace detail {

// A structured binding of these three structs has the members that they had in version 1.0.
template <class T>
inline constexpr std::tuple<> bound{};
template <>
inline constexpr auto bound<Call> = std::make_tuple(&Call::name, &Call::location);
template <>
inline constexpr auto bound<Bug> =
    std::make_tuple(&Bug::kind, &Bug::location, &Bug::witness, &Bug::path, &Bug::calls, &Bug::store);
template <>
inline constexpr auto bound<Undecided> = std::make_tuple(
    &Undecided::reason, &Undecided::kind, &Undecided::location, &Undecided::path, &Undecided::calls);

template <class T>
using BoundSize = std::tuple_size<decltype(bound<T>)>;

template <std::size_t Index, class T>
struct BoundMember {
  using type = std::decay_t<decltype(std::declval<T>().*std::get<Index>(bound<T>))>;
};

}  // namespace detail

template <std::size_t Index, class T, class = std::enable_if_t<detail::BoundSize<std::decay_t<T>>::value != 0>>
auto&& get(T&& whole) {
  return std::forward<T>(whole).*std::get<Index>(detail::bound<std::decay_t<T>>);
}

}  // namespace wise

namespace std {
template <> struct tuple_size<wise::Call> : wise::detail::BoundSize<wise::Call> {};
template <> struct tuple_size<wise::Bug> : wise::detail::BoundSize<wise::Bug> {};
template <> struct tuple_size<wise::Undecided> : wise::detail::BoundSize<wise::Undecided> {};
template <size_t I> struct tuple_element<I, wise::Call> : wise::detail::BoundMember<I, wise::Call> {};
template <size_t I> struct tuple_element<I, wise::Bug> : wise::detail::BoundMember<I, wise::Bug> {};
template <size_t I> struct tuple_element<I, wise::Undecided> : wise::detail::BoundMember<I, wise::Undecided> {};
}  // namespace std

#endif  // WISE_HPP
