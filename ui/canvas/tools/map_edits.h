#pragma once

#include "core/model/run_control.h"
#include "ui/canvas/tools/path_graph.h"

/// The changes that the map's tools make. `scene` shows `project` as it was before the change.
namespace trunkline::ui {

/// Writes down where sites and exchanges without a position are drawn, so that an edit does not rearrange them.
void pinPlaces(Project& project, const MapScene& scene);

/// Moves places of the scene. A derived place gives its position to the components in `picked` that stand there.
void movePlaces(Project& project, const MapScene& scene, const std::vector<std::pair<int, Point>>& places,
                const std::vector<int>& picked);

/// A free name for a new element of that shape; `from` and `to` name the ends of a functional link.
ElementRef nameForNew(const Project& base, MapShape shape, const std::string& from = {}, const std::string& to = {});

/// Adds a site, an exchange or a shared risk. An exchange put `on` a site stands at it; a site put `on` an exchange
/// takes it in.
void addNode(Project& project, const MapScene& scene, const std::string& id, MapShape shape, Point point, int on);

/// Adds an interface at the site of `end`, and makes `link` need it: every bundle of a trunk group, or the working
/// path of a connection.
void addInterface(Project& project, const MapScene& scene, const std::string& id, int link, int end);

struct NewLink {
    std::string id;
    MapShape shape = MapShape::Duct;
    int from = -1; ///< Items of the scene.
    int to = -1;
    int circuits = 30;
    bool twoWay = true;
};

/// Adds a link on the shortest path of what can lie under it.
void addLink(Project& project, const MapScene& scene, const NewLink& link);

struct PathTarget {
    ElementRef element;
    PathPurpose purpose = PathPurpose::Bundle;
    int bundle = -1; ///< -1 adds one.
    int circuits = 30;
};

/// Puts these links in place of the old ones. Equipment stays unless its site is off the new path. A route is added.
void setPath(Project& project, const MapScene& scene, const PathTarget& target, const Ids& links);

struct LaidPaths {
    Project project;
    Ids unlaid; ///< Those for which there is no such path.
};

/// Lays trunk groups and connections on the shortest path, or on two that share no duct. In the second case the
/// bundles take the two paths in turn, and a single bundle is split in halves.
LaidPaths layAutomatically(const MapScene& scene, const std::vector<ElementRef>& elements, bool diverse,
                           const RunControl& control = {});

} // namespace trunkline::ui
