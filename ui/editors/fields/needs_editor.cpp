#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/language/language.h"

#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// How many of its supports one component needs, in words that follow the title "Needs".
class NeedsEditor : public FieldEditor {
public:
    NeedsEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), box_(new Chooser(field.title)) {
        body_->addWidget(box_);
        setMainControl(box_);
        connect(box_, &QComboBox::activated, this,
                [this](int needed) { applyToAll(needed == 0 ? Value() : Value(static_cast<double>(needed))); });
    }

private:
    void display() override {
        const Component& component = project().components[target_.rows.front()];
        const auto supports = static_cast<int>(component.dependsOn.size());
        QStringList choices{text(msg("all of these"))};
        for (int needed = 1; needed < supports; ++needed)
            choices << text(msg("%1 of these %2", needed, supports));
        box_->setItems(choices);
        const int needed = component.needs.value_or(supports);
        box_->setPlaceholderText(text(msg("%1 of these %2", needed, supports)));
        box_->setCurrentIndex(needed == supports ? 0 : needed >= 1 && needed < supports ? needed : -1);
    }

    Chooser* box_;
};

} // namespace

std::unique_ptr<FieldEditor> makeNeedsEditor(EditTarget& target, const Field& field) {
    return std::make_unique<NeedsEditor>(target, field);
}

} // namespace trunkline::ui
