#pragma once

#include <functional>
#include <string>

namespace trunkline::ui {

class TopicPage;
class Workspace;

/// `assessRisk` takes the id of a connection whose SLA risk the user asks for.
TopicPage* makeAvailabilityPage(Workspace& workspace, std::function<void(const std::string&)> assessRisk);
TopicPage* makeSlaPage(Workspace& workspace);
TopicPage* makeSurvivabilityPage(Workspace& workspace);

} // namespace trunkline::ui
