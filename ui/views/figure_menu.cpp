#include "ui/views/figure_menu.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/paper.h"

#include <QAction>
#include <QPainter>
#include <QWidget>

namespace trunkline::ui {

void addFigureActions(QWidget& figure, const QString& title, const std::function<void()>& showAll,
                      const FigurePainter& paint) {
    const auto paintWithTitle = [title, paint](QPainter& painter, const QRectF& area) {
        constexpr int titleHeight = 36;
        painter.setFont(paperFont(15, true));
        painter.setPen(paperPalette().text().color());
        painter.drawText(QRectF(area.topLeft(), QSizeF(area.width(), titleHeight)), Qt::AlignCenter, title);
        paint(painter, area.adjusted(8, titleHeight, -8, -8));
    };
    figure.setAccessibleName(title);
    figure.setContextMenuPolicy(Qt::ActionsContextMenu);
    figure.addAction(icon("fit"), text(msg("Show all")), &figure, showAll)->setObjectName("showAll");
    figure
        .addAction(icon("export"), text(msg("Save as picture…")), &figure,
                   [window = &figure, title, paintWithTitle] {
                       saveFigure(window->window(), QString(title), savedFigureSize, FigurePainter(paintWithTitle));
                   })
        ->setObjectName("saveFigure");
}

} // namespace trunkline::ui
