#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <mutex>

namespace trunkline::ui {

/// The last few values that were added, for any thread. The main map, the maps of results and the report all need
/// the same layouts and files.
template <typename Key, typename Value>
class RecentCache {
public:
    explicit RecentCache(std::size_t capacity) : capacity_(capacity) {}

    /// Null if it is not kept.
    std::shared_ptr<const Value> find(const Key& key) {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(entries_, key, &Entry::first);
        return found == entries_.end() ? nullptr : found->second;
    }

    void add(const Key& key, std::shared_ptr<const Value> value) {
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, std::move(value));
        if (entries_.size() > capacity_)
            entries_.pop_back();
    }

    void clear() {
        const std::scoped_lock lock(mutex_);
        entries_.clear();
    }

private:
    using Entry = std::pair<Key, std::shared_ptr<const Value>>;
    std::size_t capacity_;
    std::mutex mutex_;
    std::deque<Entry> entries_;
};

} // namespace trunkline::ui
