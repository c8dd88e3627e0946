#include "commands.h"
#include "models/desk/table_limits.h"
#include "models/tables/limit_grids.h"
#include "models/tables/wording/limit_findings.h"
#include "models/tables/wording/limit_sentences.h"
#include "output.h"

namespace tuoguan::cli {

using desk::required;

Exit testTableLimits(const Options& options)
{
    desk::TableTest test{pathOf(options.file), required(desk::termsAt(pathOf(options.terms))), {}, options.open};
    for (const std::string& file : options.files)
        test.reference << pathOf(file);
    std::vector<limits::Reading> readings;
    QJsonArray listed;
    for (const desk::LimitDetail& detail : required(desk::testTable(test))) {
        const limits::Reading& reading = readings.emplace_back(detail.reading);
        QJsonArray groups;
        for (const limits::GroupReading& one : reading.groups) {
            groups.append(QJsonObject{{"group", json(one.group)},
                                      {"state", json(keyOf(limits::states, one.state))},
                                      {"amount", json(one.amount, 2)},
                                      {"base", json(one.base, 2)},
                                      {"ratio", json(one.ratio, 0)}});
        }
        listed.append(QJsonObject{{"id", json(reading.limit)},
                                  {"item", json(reading.item)},
                                  {"state", json(keyOf(limits::states, reading.state))},
                                  {"lowest", json(reading.least, 0)},
                                  {"highest", json(reading.most, 0)},
                                  {"groups", groups},
                                  {"missing", json(describe(reading.gaps).toStdString())}});
    }
    sortWorstFirst(readings);
    if (options.json)
        print(QJsonObject{{"limits", listed}});
    else
        print(readingsGrid(*test.terms.rules, readings).printed());
    return readings.empty() || readings.front().state > limits::State::Unknown ? Clean : Findings;
}

Exit showTerms(const Options& options)
{
    const Terms terms = required(desk::termsAt(pathOf(options.terms)));
    QJsonArray tested;
    for (const limits::Limit& limit : terms.rules->limits) {
        QJsonObject object{{"sentence", sentenceOf(limit)}};
        for (const auto& [key, value] : limits::textOf(limit))
            object[shown(key)] = shown(value);
        tested.append(object);
    }
    QJsonArray attested;
    for (const limits::Attestation& duty : terms.rules->attestations)
        attested.append(QJsonObject{{"id", json(duty.id)},
                                    {"item", json(duty.item)},
                                    {"clause", json(duty.clause)},
                                    {"sentence", phraseOf(duty)}});
    if (options.json)
        print(QJsonObject{{"limits", tested}, {"attestations", attested}});
    else
        print(rulesGrid(*terms.rules).printed());
    return Clean;
}

} // namespace tuoguan::cli
