#include "ui/document/workspace.h"

namespace trunkline::ui {

Workspace::Workspace(QObject* parent) : QObject(parent) {
    // Connected before any feature, so that none of them meets a result or a selection that no longer holds.
    connect(&document_, &Document::replaced, this, [this] {
        runner_.abandonIf([](const Runner::Job& job) { return !job.outlivesProject; });
        selection_.clear();
    });
    connect(&document_, &Document::changed, this, [this] {
        std::vector<ElementRef> kept = selection_.elements();
        std::erase_if(kept, [this](const ElementRef& element) { return document_.ids().find(element) < 0; });
        selection_.set(kept);
    });
    connect(&results_, &ResultStore::changed, this, &Workspace::publishedChanged);
}

} // namespace trunkline::ui
