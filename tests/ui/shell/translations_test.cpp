#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/language/language.h"

#include <QAction>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTest>
#include <QXmlStreamReader>

using namespace trunkline;
using namespace trunkline::testing;

class TranslationsTest : public QObject {
    Q_OBJECT

    /// What a translation must keep: placeholders, file patterns and options.
    static QStringList fixedParts(const QString& text) {
        static const QRegularExpression part(R"(%[1-9]|\*\.\w+|--[a-z-]+)");
        QStringList parts;
        for (const auto& match : part.globalMatch(text))
            parts << match.captured();
        parts.sort();
        parts.removeDuplicates();
        return parts;
    }

private Q_SLOTS:
    void translationsKeepTheirPlaceholders() {
        for (const std::string locale : {"pt_PT", "pt_BR"}) {
            QFile file(sourcePath("translations/trunkline_" + locale + ".ts"));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QString source;
            QXmlStreamReader xml(&file);
            while (!xml.atEnd()) {
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source")
                    source = xml.readElementText();
                else if (xml.isStartElement() && xml.name() == u"translation")
                    QVERIFY2(fixedParts(xml.readElementText()) == fixedParts(source), qPrintable(source));
            }
            QVERIFY(!xml.hasError() && !source.isEmpty());
        }
    }

    void anExampleOpensInTheUsersLanguage() {
        const auto restore = qScopeGuard([] { ui::installLanguage(); });
        ui::installLanguage("pt_PT");
        WindowDriver driver;
        const QListWidgetItem* first = driver.find<QListWidget>("examples")->item(0);
        QCOMPARE(first->text(), "Pequena cidade");
        QVERIFY(first->data(Qt::AccessibleDescriptionRole).toString().startsWith("Sintética: quatro centrais"));
        driver.chooseMenu("example-town");
        driver.waitUntilIdle();
        const Project& project = driver.document().base();
        QCOMPARE(project.name, "Pequena cidade");
        QVERIFY(project.description.starts_with("Sintética"));
        QCOMPARE(project.scenarios.front().name, "Sem rotas alternativas");
        QVERIFY(!driver.document().isModified());
        QVERIFY(!QCoreApplication::translate("QFileDialog", "File &name:").contains("arquivo"));
    }

    void theWindowAndTheEngineSpeakEachPortuguese() {
        const auto restore = qScopeGuard([] { ui::installLanguage(); });
        for (const auto& [locale, save] : {std::pair{"pt_PT", "Guardar"}, std::pair{"pt_BR", "Salvar"}}) {
            ui::installLanguage(locale);
            WindowDriver driver(loadCase("traffic-town"));
            QCOMPARE(driver.shell().action("save")->text().remove('&'), save);
            QCOMPARE(ui::text(msg("Trunk groups")), "Feixes");
            driver.press("F5");
            driver.waitUntilIdle();
            QVERIFY(driver.visibleText().contains("0,4863%"));
            QVERIFY(driver.window()->minimumSizeHint().width() <= 1366);
        }
    }
};

TRUNKLINE_TEST(TranslationsTest)
#include "translations_test.moc"
