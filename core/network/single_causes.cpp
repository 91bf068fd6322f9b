#include "core/network/single_causes.h"

namespace trunkline {

SingleCauses::SingleCauses(const Project& project, const IdIndex& ids, const Dependencies& dependencies) : ids_(ids) {
    ofComponent_.reserve(project.components.size());
    for (int row = 0; row < std::ssize(project.components); ++row)
        ofComponent_.push_back(dependencies.causes(row));
    ofConnection_.reserve(project.connections.size());
    for (const Connection& connection : project.connections) {
        SortedSet ofPaths = ofPath(connection.working);
        if (protectionOf(connection) != Protection::None)
            ofPaths = intersectionOf(ofPaths, ofPath(connection.backup));
        ofConnection_.push_back(unionOf(ofPaths, ofEnds(connection)));
    }
}

const SortedSet& SingleCauses::of(const std::string& id) const {
    static const SortedSet none;
    if (const int row = ids_.component(id); row >= 0)
        return ofComponent_[row];
    const int row = ids_.connection(id);
    return row >= 0 && row < std::ssize(ofConnection_) ? ofConnection_[row] : none;
}

SortedSet SingleCauses::ofPath(const Ids& path) const {
    SortedSet causes;
    for (const std::string& id : path)
        causes = unionOf(causes, of(id));
    return causes;
}

SortedSet SingleCauses::ofTrunk(const TrunkGroup& trunk) const {
    std::optional<SortedSet> ofBundles;
    for (const Bundle& bundle : trunk.bundles)
        if (bundle.circuits > 0)
            ofBundles = ofBundles ? intersectionOf(*ofBundles, ofPath(bundle.via)) : ofPath(bundle.via);
    return unionOf(ofBundles.value_or(SortedSet()), ofEnds(trunk));
}

} // namespace trunkline
