#pragma once

#include "core/model/element_ref.h"

#include <QObject>

#include <set>
#include <vector>

namespace trunkline::ui {

/// The picked elements, shared by the map, the tables, the charts and the inspector.
class Selection : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    /// In the order in which they were picked.
    const std::vector<ElementRef>& elements() const { return elements_; }
    bool contains(const ElementRef& element) const { return members_.contains(element); }
    /// The ids of the picked elements of one list.
    std::vector<std::string> ids(ListKind list) const;

    void set(const std::vector<ElementRef>& elements);
    void toggle(const ElementRef& element);
    void clear() { set({}); }

Q_SIGNALS:
    void changed();

private:
    std::vector<ElementRef> elements_;
    std::set<ElementRef> members_;
};

} // namespace trunkline::ui
