#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

class QWidget;

namespace trunkline::ui {

class Workspace;

/// The components, flows or trunk groups above the details of the selected one: the flows that it hurts, its causes,
/// or its bundles, flows and worst states. Null for any other section.
QWidget* makeDetailSplit(Workspace& workspace, const Section& section,
                         std::shared_ptr<const blocking::BlockingResult> result);

} // namespace trunkline::ui
