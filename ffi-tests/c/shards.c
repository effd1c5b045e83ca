/* Shards share the inputs, and a search that was split is safe only once it is whole again. */
#include "check.h"

static const char WIDE[] =
    "input u8 d[14]; i = 0; while i < 14 do if d[i] < 9 then i = i + 1 else i = i + 1 fi od";

static void one_shard_has_the_bug(void) {
  int bugs = 0;
  for (uint32_t number = 1; number <= 3; number++) {
    wise_search *search = search_of("if x > 0 then assert x != 7 fi");
    EXPECT(WISE_ERROR_VALUE, wise_search_add_shard(search, 0, 3));
    EXPECT(WISE_ERROR_VALUE, wise_search_add_shard(search, 4, 3));
    OK(wise_search_add_shard(search, number, 3));
    bugs += pull(search) == WISE_BUG_FOUND;
    EXPECT(WISE_ERROR_STARTED, wise_search_add_shard(search, 1, 2));
    wise_search_free(search);
  }
  CHECK(bugs == 1);
}

static void a_split_search_is_safe_once_it_is_joined(bool lets_part_finish) {
  wise_search *search = search_of(WIDE), *stranger = search_of(WIDE), *part = NULL;
  while (wise_search_split(search, &part) == WISE_PENDING) EXPECT(WISE_PENDING, wise_next(search));
  EXPECT(WISE_FINISHED, pull(search));
  CHECK(part && wise_search_verdict(search) == WISE_VERDICT_UNKNOWN);
  EXPECT(WISE_FINISHED, pull(stranger));
  EXPECT(WISE_ERROR_VALUE, wise_search_join(search, stranger));
  EXPECT(WISE_ERROR_VALUE, wise_search_join(search, search));
  if (lets_part_finish) EXPECT(WISE_FINISHED, pull(part));
  OK(wise_search_join(search, part));
  CHECK(wise_search_verdict(search) == (lets_part_finish ? WISE_VERDICT_SAFE : WISE_VERDICT_UNKNOWN));
  wise_search_free(search);
  wise_search_free(stranger);
}

int main(void) {
  one_shard_has_the_bug();
  a_split_search_is_safe_once_it_is_joined(true);
  a_split_search_is_safe_once_it_is_joined(false);
  return 0;
}
