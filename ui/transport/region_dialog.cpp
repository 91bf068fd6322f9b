#include "ui/transport/region_dialog.h"

#include "core/network/layout.h"
#include "core/survivability/region.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

class RegionDialog : public QDialog {
public:
    explicit RegionDialog(Workspace& workspace)
        : QDialog(workspace.window()), map_(new LayerMap(workspace.document().shown())),
          region_(workspace.document().base().study.disaster.region),
          coordinates_(workspace.document().base().coordinates) {
        setObjectName("regionDialog");
        setWindowTitle(text(msg("Disaster region")));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(820, 600);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        QPushButton* clear = buttons->addButton(text(msg("Clear")), QDialogButtonBox::ResetRole);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            plainLabel(text(msg("Click the corners of the area struck, then click the first again. Without "
                                "a region, the disaster strikes everywhere."))));
        layout->addWidget(map_, 1);
        layout->addWidget(buttons);

        connect(map_, &LayerMap::regionDrawn, this, [this, buttons](const std::vector<Point>& corners) {
            if (!corners.empty())
                take(corners);
            buttons->button(QDialogButtonBox::Ok)->setFocus();
        });
        connect(clear, &QPushButton::clicked, this, [this] {
            region_.clear();
            drawAgain();
        });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this, &workspace] {
            workspace.document().editBase(text(msg("Change the disaster region")),
                                          [this](Project& project) { project.study.disaster.region = region_; });
            accept();
        });
        drawAgain();
    }

private:
    void drawAgain() {
        map_->startRegion();
        map_->setRegion(survivability::regionOf(region_, coordinates_));
    }

    void take(const std::vector<Point>& corners) {
        const double pixel = std::abs(map_->pointAt({1, 0}).x - map_->pointAt({0, 0}).x);
        region_.clear();
        for (const Point corner : corners) {
            const Point rounded = roundedPosition(corner, pixel);
            region_.insert(region_.end(), {rounded.x, rounded.y});
        }
    }

    LayerMap* map_;
    Numbers region_;
    Coordinates coordinates_;
};

} // namespace

void askForRegion(Workspace& workspace) {
    (new RegionDialog(workspace))->open();
}

} // namespace trunkline::ui
