#include "core/io/sheets/project_workbook.h"
#include "core/io/sheets/table_export.h"
#include "core/io/text/value_text.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonDocument>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTest>

#include <map>

using namespace trunkline;
using namespace trunkline::testing;

/// A number that Trunkline or Qt writes under any locale must read back.
class LocalesTest : public QObject {
    Q_OBJECT

    QLocale usual_;

    static QList<QLocale> allLocales() {
        return QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory);
    }

    /// One locale for each way of writing numbers.
    static QList<QLocale> distinctLocales() {
        QMap<QString, QLocale> ways;
        for (const QLocale& locale : allLocales())
            ways.insert(locale.toString(-1234567.5, 'f', 1) + locale.toString(1e-7, 'e', 0) + locale.percent(), locale);
        return ways.values();
    }

    static Language languageOf(const QLocale& locale) {
        return {{}, locale.decimalPoint().toStdString(), locale.groupSeparator().toStdString()};
    }

private Q_SLOTS:
    void initTestCase() { usual_ = QLocale(); }
    void cleanup() { ui::installLanguage(usual_.name()); }

    void numbersReadBackInEveryLocale() {
        QVERIFY(allLocales().size() > 500);
        using enum NumberFormat;
        for (const QLocale& locale : allLocales()) {
            const Language language = languageOf(locale);
            std::map<std::string, double> written;
            for (const Number number : {Number{1.234, Exact},
                                        {-1234.5, Exact},
                                        {1.5e-7, Exact},
                                        {1234, Integer},
                                        {-1234567, Integer},
                                        {1.234},
                                        {1234},
                                        {6.035e-9},
                                        {0.01234, Percent},
                                        {12.34, Percent},
                                        {0.99999, NearOne}})
                written[formatNumber(number, language)] = number.value;
            // As other programs write them, with the locale's own digits and signs.
            for (const auto& [text, value] : {std::pair{locale.toString(-123456.25, 'f', 2), -123456.25},
                                              {locale.toString(1.234, 'f', 3), 1.234},
                                              {locale.toString(123456), 123456},
                                              {locale.toString(-1.5e-7, 'e', 1), -1.5e-7},
                                              {locale.toString(2.5e10, 'e', 1), 2.5e10},
                                              {locale.toString(12.5) + locale.percent(), 0.125}})
                written[text.toStdString()] = value;
            for (const auto& [text, value] : written)
                QVERIFY2(io::parseNumber(text, language).value == Value(value),
                         (locale.name().toStdString() + " " + text).c_str());
        }
    }

    void listsOfNumbersReadBack() {
        for (const QLocale& locale : distinctLocales()) {
            for (const auto& [type, value] : std::vector<std::pair<FieldType, Value>>{
                     {FieldType::Numbers, Numbers{0.125}},
                     {FieldType::Numbers, Numbers{1.234, 1e-7}},
                     {FieldType::Position, Point{-1.125, 2}},
                     {FieldType::Shares, Shares{{"a", 1.125}, {"b", 2}}},
                     {FieldType::Failure, Failure{.fit = 1.125, .mttrHours = 0.5}}}) {
                const std::string text = io::valueText({.type = type}, value, languageOf(locale));
                QVERIFY2(io::parseValue({.type = type}, text, languageOf(locale)).value == value, text.c_str());
            }
        }
        QCOMPARE(io::parseValue({.type = FieldType::Numbers}, "٠٫٥؛ ٢٥٪").value, Value(Numbers{0.5, 0.25}));
        QCOMPARE(io::parseValue({.type = FieldType::Bundles}, "۳۰ via K۱").value, Value(Bundles{{30, {"K۱"}}}));
    }

    void anExportedTableImportsEqual() {
        Project town = loadCase("traffic-town");
        town.flows[0].erlangs = 1.234;
        town.flows[1].tariff = 1234.5;
        Project blank = town;
        for (Flow& flow : blank.flows)
            flow.erlangs = flow.tariff = 0;
        const QTemporaryDir folder;
        const std::string path = folder.filePath("flows.csv").toStdString();
        for (const QLocale& locale : distinctLocales()) {
            io::exportTable(io::listTable(town, ListKind::Flows, languageOf(locale)), path, languageOf(locale));
            QVERIFY2(io::importSource(io::readSource(path), {.into = &blank}).project == town,
                     qPrintable(locale.name()));
        }
    }

    void spinBoxesTakeWhatTheyShow() {
        for (const QLocale& locale : distinctLocales()) {
            QLocale::setDefault(locale);
            ui::DecimalBox decimal(-99, 9900, -12.5, 2, "%");
            QSpinBox whole;
            whole.setRange(0, 9999);
            whole.setValue(1234);
            for (QAbstractSpinBox* box : std::initializer_list<QAbstractSpinBox*>{&decimal, &whole}) {
                const Value before = box->property("value").toDouble();
                box->selectAll();
                QTest::keyClick(box, Qt::Key_C, Qt::ControlModifier);
                box->setProperty("value", 1);
                box->selectAll();
                QTest::keyClick(box, Qt::Key_V, Qt::ControlModifier);
                QTest::keyClick(box, Qt::Key_Return);
                QVERIFY2(Value(box->property("value").toDouble()) == before,
                         qPrintable(locale.name() + " " + box->text()));
            }
        }
    }

    void editorsAndTheClipboardTakeWhatTheyShow() {
        for (const char* name : {"ar_EG", "fa_IR"}) {
            ui::installLanguage(name);
            EditorDriver user(loadCase("traffic-town"));
            user.pick(ListKind::Flows, {"N-E"});
            user.type("erlangs", "1.125");
            QCOMPARE(user.find<QLineEdit>("erlangs")->text(), "1٫125");
            user.keys("End");
            user.keys("5");
            user.keys("Return");
            QCOMPARE(user.project().flows[0].erlangs, 1.1255);
            user.showTable("Flows");
            user.clickCell(0, "Traffic");
            user.keys("Ctrl+C");
            user.clickCell(1, "Traffic");
            user.keys("Ctrl+V");
            QCOMPARE(user.project().flows[1].erlangs, 1.1255);
            user.paste(QLocale().toString(1234.5));
            QCOMPARE(user.project().flows[1].erlangs, 1234.5);
        }
    }

    void theCommandLineTakesWhatItPrints() {
        const auto results = [](const char* coverage) {
            const ProgramRun run =
                runCli({"analyse", casePath("traffic-town").c_str(), "--json", "--coverage", coverage});
            return run.exitCode == 0 ? QJsonDocument::fromJson(run.output.c_str())["states"] : QJsonValue();
        };
        QVERIFY(!results("0.999").isNull() && results("0.999") != results("0.9"));
        QCOMPARE(results("0٫999"), results("0.999"));
        QCOMPARE(results("۹۹٫۹٪"), results("0.999"));
    }
};

TRUNKLINE_TEST(LocalesTest)
#include "locales_test.moc"
