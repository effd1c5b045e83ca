// A GoogleTest suite that checks a model for all inputs, and tests real code with what WiSE finds.
#include <gtest/gtest.h>

#include <cstdint>

#include "wise.hpp"

namespace {

// The code under test: do `length` bytes at `offset` lie within a buffer of `size` bytes?
bool fits_naively(std::uint32_t offset, std::uint32_t length, std::uint32_t size) {
  return offset + length <= size;
}

bool fits(std::uint32_t offset, std::uint32_t length, std::uint32_t size) {
  return offset <= size && length <= size - offset;
}

// Its model. IMP's own arithmetic is exact, so the assertion says what is meant.
wise::Program model_of(const std::string& check) {
  return wise::Program("input u32 offset; input u32 length; input u32 size\n"
                       "if " + check + " then assert offset + length <= size fi");
}

TEST(RangeCheck, IsSafeForAllInputs) {
  wise::Search search(model_of("offset <= size and length <= u32(size - offset)"));
  for (auto& message : search)
    if (message.bug) FAIL() << "fails if " << message.bug->path;
  EXPECT_EQ(search.verdict(), WISE_VERDICT_SAFE);
}

TEST(RangeCheck, RejectsWhatFoolsTheNaiveCheck) {
  wise::Search search(model_of("u32(offset + length) <= size"));
  for (auto& message : search) {
    if (!message.bug) continue;
    auto input = [&](const char* name) { return message.bug->witness.input<std::uint32_t>(name); };
    EXPECT_TRUE(fits_naively(input("offset"), input("length"), input("size")));
    EXPECT_FALSE(fits(input("offset"), input("length"), input("size")));
  }
  EXPECT_EQ(search.verdict(), WISE_VERDICT_BUG);
}

}  // namespace
