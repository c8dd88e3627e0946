#include "bank.h"

#include "models/desk/people.h"

namespace tuoguan::test {

Bank::Bank()
    : administrator(
          desk::startBook(files.filePath("book.tgbook"), "示例银行", {"admin", "示例管理员"}, password).value()),
      officer(enter({"officer", "示例经办", Role::Officer})),
      supervisor(enter({"supervisor", "示例主管", Role::Supervisor}))
{
    const QString folder = files.dataFolder();
    import({folder + "/funds.csv", folder + "/opening"});
}

desk::Desk Bank::enter(const User& user)
{
    desk::required(desk::addUser(administrator, user, password));
    desk::Desk entered = desk::Desk::open(administrator.path()).value();
    desk::required(entered.logIn(user.login, password));
    return entered;
}

std::vector<desk::Receipt> Bank::import(const QStringList& paths)
{
    desk::Progress progress;
    return desk::importFiles(officer, paths, progress).value();
}

desk::RunReport Bank::run(Date through)
{
    desk::Progress progress;
    return desk::runDays(officer, through, progress).value();
}

void Bank::work(const Figures& day)
{
    import({files.prices(day), files.managerTable("F1", day)});
    run(Date::fromIso(day.date.toStdString()).value());
}

desk::DayView Bank::view(Date day, const std::string& fund)
{
    return desk::dayView(officer, fund, day).value();
}

std::int64_t Bank::sign(Date day)
{
    const std::int64_t signOff = desk::submit(officer, summary(day).id, Outcome::Agreed, {}).value();
    desk::required(desk::approve(supervisor, signOff));
    return signOff;
}

} // namespace tuoguan::test
