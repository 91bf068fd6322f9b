#pragma once

#include <QCache>
#include <QPixmap>
#include <QScrollArea>

namespace trunkline::ui {

struct ReportPages;

/// A report's pages, one under another. A page is drawn when it scrolls into view.
class PagePreview : public QAbstractScrollArea {
public:
    explicit PagePreview(const ReportPages& report);

    /// Call it after the report changes.
    void reload();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize pageSize() const;
    const QPixmap& picture(int page);

    const ReportPages& report_;
    QCache<int, QPixmap> pictures_{8};
};

} // namespace trunkline::ui
