#pragma once

#include <algorithm>
#include <cassert>
#include <functional>
#include <iterator>
#include <span>
#include <vector>

/// Sets kept as ascending vectors without repeats.
namespace trunkline {

using SortedSet = std::vector<int>;

inline bool isSortedSet(std::span<const int> numbers) {
    return std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end();
}

/// Sorts, and drops repeats.
template <typename T>
void sortUnique(std::vector<T>& items) {
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

inline SortedSet sortedSetOf(std::span<const int> numbers) {
    SortedSet set(numbers.begin(), numbers.end());
    sortUnique(set);
    return set;
}

inline bool contains(std::span<const int> set, int number) {
    return std::ranges::binary_search(set, number);
}

/// The place of a member.
inline int placeIn(std::span<const int> set, int member) {
    assert(contains(set, member));
    return static_cast<int>(std::ranges::lower_bound(set, member) - set.begin());
}

inline SortedSet unionOf(std::span<const int> a, std::span<const int> b) {
    assert(isSortedSet(a) && isSortedSet(b));
    SortedSet either;
    either.reserve(a.size() + b.size());
    std::ranges::set_union(a, b, std::back_inserter(either));
    return either;
}

inline SortedSet intersectionOf(std::span<const int> a, std::span<const int> b) {
    assert(isSortedSet(a) && isSortedSet(b));
    SortedSet both;
    std::ranges::set_intersection(a, b, std::back_inserter(both));
    return both;
}

/// Takes the members of `others` out of `set`.
inline void subtract(SortedSet& set, std::span<const int> others) {
    assert(isSortedSet(others));
    std::erase_if(set, [&](int number) { return contains(others, number); });
}

} // namespace trunkline
