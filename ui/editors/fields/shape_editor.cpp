#include "core/model/shape_field.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/language/language.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// Only counts the points, which are edited on the map.
class ShapeEditor : public FieldEditor {
public:
    ShapeEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), count_(plainLabel()),
          straighten_(smallButton("straighten", msg("Straighten"), {}, [this] { applyToAll({}); })) {
        count_->setObjectName("pointCount");
        body_->addLayout(rowOf({count_, straighten_}));
        setMainControl(straighten_);
    }

private:
    void display() override {
        std::size_t points = 0;
        for (const std::size_t row : target_.rows)
            points += project().components[row].shape.points().size();
        count_->setText(text(pointCount(points)));
        straighten_->setEnabled(points > 0);
    }

    QLabel* count_;
    QToolButton* straighten_;
};

} // namespace

std::unique_ptr<FieldEditor> makeShapeEditor(EditTarget& target, const Field& field) {
    return std::make_unique<ShapeEditor>(target, field);
}

} // namespace trunkline::ui
