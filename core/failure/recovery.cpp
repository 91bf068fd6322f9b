#include "core/failure/recovery.h"

#include <algorithm>
#include <utility>

namespace trunkline::failure {
namespace {

/// FNV-1a, a word at a time, with the top bit set.
std::uint64_t hashOfPath(std::span<const int> edges) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const int edge : edges)
        hash = (hash ^ static_cast<std::uint64_t>(edge)) * 0x100000001b3;
    return hash | std::uint64_t{1} << 63U;
}

} // namespace

Recovery::Recovery(const ProtectedNetwork& network)
    : network_(&network), upIn_(network.links.layers), free_(network.links.freeChannels), booked_(upIn_.size()) {
    if (network.links.graph)
        search_.emplace(*network.links.graph);
}

void Recovery::setFailed(std::span<const int> failed) {
    known_ = false;
    if (search_) {
        for (const int component : failed_)
            for (const int edge : network_->cutsEdges[component])
                upIn_[edge] = network_->links.layers[edge];
        for (const int component : failed)
            for (const int edge : network_->cutsEdges[component])
                upIn_[edge] = 0;
    }
    failed_.assign(failed.begin(), failed.end());
}

const std::vector<Diversion>& Recovery::recover(std::span<const int> withoutPath, std::span<const int> denied) {
    if (std::exchange(known_, true) && std::ranges::equal(denied, denied_))
        return diversions_;
    denied_.assign(denied.begin(), denied.end());
    giveBack(0);
    edges_.clear();
    diversions_.clear();
    for (const int connection : withoutPath)
        diversions_.push_back({connection});
    for (const int connection : denied)
        diversions_.push_back({connection, Service::Out, true});
    const std::vector<Fallback>& fallbacks = network_->fallbacks;
    if (search_)
        std::ranges::sort(diversions_, {}, [&](const Diversion& each) { return fallbacks[each.connection].turn; });
    work_ += 20 * diversions_.size();
    for (Diversion& diversion : diversions_) {
        tryFurtherBackups(diversion);
        if (diversion.service == Service::Out && fallbacks[diversion.connection].restores())
            restore(diversion);
    }
    return diversions_;
}

bool Recovery::isCut(const SortedSet& causes) const {
    return std::ranges::any_of(failed_, [&](int component) { return contains(causes, component); });
}

void Recovery::tryFurtherBackups(Diversion& diversion) const {
    std::uint64_t place = network_->connections[diversion.connection].protection == Protection::None ? 1 : 2;
    for (const SortedSet& causes : network_->fallbacks[diversion.connection].furtherCauses) {
        if (!isCut(causes)) {
            diversion = {.connection = diversion.connection, .service = Service::Backup, .path = place};
            return;
        }
        ++place;
    }
}

void Recovery::restore(Diversion& diversion) {
    const Fallback& fallback = network_->fallbacks[diversion.connection];
    if (isCut(fallback.fatalCauses))
        return;
    const auto lay = fallback.rule.kind == Restoration::Path ? &Recovery::layPath : &Recovery::layDetours;
    const std::size_t first = edges_.size();
    const std::size_t takenBefore = taken_.size();
    if ((this->*lay)(fallback, network_->connections[diversion.connection].channels)) {
        diversion = {.connection = diversion.connection,
                     .service = Service::Restored,
                     .path = hashOfPath(std::span(edges_).subspan(first)),
                     .firstEdge = static_cast<int>(first),
                     .endEdge = static_cast<int>(edges_.size())};
        return;
    }
    // A path for no channels needs no room, and so exists if any way round does.
    diversion.noRestorationPath = !(this->*lay)(fallback, 0);
    diversion.capacityShortage = diversion.capacityShortage || !diversion.noRestorationPath;
    giveBack(takenBefore);
    edges_.resize(first);
}

bool Recovery::layPath(const Fallback& fallback, int channels) {
    for (const int edge : fallback.bookedEdges)
        booked_[edge] = 1;
    const LayerSet layer = fallback.rule.layer;
    const auto isOpen = [&](int edge) {
        return (upIn_[edge] & layer) != 0 && (free_[edge] >= channels || booked_[edge] != 0);
    };
    const std::size_t first = edges_.size();
    const bool found = search_->appendPath(fallback.rule.from, fallback.rule.to, isOpen, edges_);
    for (const int edge : std::span(edges_).subspan(first))
        if (booked_[edge] == 0)
            free_[edge] -= taken_.emplace_back(edge, channels).second;
    for (const int edge : fallback.bookedEdges)
        booked_[edge] = 0;
    return found;
}

bool Recovery::layDetours(const Fallback& fallback, int channels) {
    const LayerSet layer = fallback.rule.layer;
    const auto isOpen = [&](int edge) { return (upIn_[edge] & layer) != 0 && free_[edge] >= channels; };
    for (const RestorationRule::Span& span : fallback.rule.spans) {
        if (upIn_[span.edge] != 0) {
            edges_.push_back(span.edge);
            continue;
        }
        const std::size_t first = edges_.size();
        if (!search_->appendPath(span.from, span.to, isOpen, edges_))
            return false;
        for (const int edge : std::span(edges_).subspan(first))
            free_[edge] -= taken_.emplace_back(edge, channels).second;
    }
    return true;
}

void Recovery::giveBack(std::size_t entriesKept) {
    for (const auto& [edge, channels] : std::span(taken_).subspan(entriesKept))
        free_[edge] += channels;
    taken_.resize(entriesKept);
}

} // namespace trunkline::failure
