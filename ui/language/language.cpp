#include "ui/language/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>
#include <cstdlib>

namespace trunkline::ui {
namespace {

Language& installedLanguage() {
    // Messages made with msg() have no class, so they are filed under the empty context.
    static Language installed{
        [](const char* english) { return QCoreApplication::translate("", english).toStdString(); }};
    return installed;
}

/// The translation for a locale: European Portuguese also serves Portuguese-speaking Africa and Asia.
QString translationFor(const QLocale& locale) {
    const QLocale preferred(locale.uiLanguages().value(0));
    if (preferred.language() != QLocale::Portuguese)
        return "en";
    return preferred.territory() == QLocale::Brazil ? "pt_BR" : "pt_PT";
}

/// Qt's own dialogs come in Brazilian Portuguese only. This gives them the European words where those differ most.
class EuropeanQtTranslator : public QTranslator {
public:
    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override {
        return QTranslator::translate(context, source, disambiguation, count)
            .replace("arquivo", "ficheiro")
            .replace("Arquivo", "Ficheiro")
            .replace("Salvar", "Guardar")
            .replace("Excluir", "Eliminar");
    }
};

void loadTranslator(QTranslator* translator, const QString& file, const QString& folder) {
    translator->setParent(QCoreApplication::instance());
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void installLanguage(const QString& name) {
    // Qt adopts the user's C locale, but the C libraries that read and write files must keep the decimal point.
    std::setlocale(LC_NUMERIC, "C");
    const QLocale locale = name.isEmpty() ? QLocale::system() : QLocale(name);
    QLocale::setDefault(locale);
    installedLanguage().decimalMark = locale.decimalPoint().toStdString();
    installedLanguage().groupMark = locale.groupSeparator().toStdString();

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const QString translation = translationFor(locale);
    loadTranslator(new QTranslator, "trunkline_" + translation, ":/translations");
    if (translation != "en")
        loadTranslator(translation == "pt_PT" ? new EuropeanQtTranslator : new QTranslator, "qtbase_pt_BR",
                       QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

const Language& language() {
    return installedLanguage();
}

QString text(const Message& message) {
    return qs(message.render(language()));
}

QString text(Number number) {
    return qs(formatNumber(number, language()));
}

QString onTwoLines(QString words) {
    qsizetype best = -1;
    for (qsizetype at = words.indexOf(' '); at >= 0; at = words.indexOf(' ', at + 1))
        if (best < 0 || std::abs(2 * at - words.size()) < std::abs(2 * best - words.size()))
            best = at;
    if (best >= 0)
        words[best] = '\n';
    return words;
}

QString plainTip(const QString& plain) {
    return plain.isEmpty() ? plain : "<qt>" + plain.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace trunkline::ui
