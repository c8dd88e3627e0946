#include "models/demo/sample_notices.h"

#include "models/demo/sample_files.h"
#include "models/demo/sample_market.h"
#include "models/desk/approvals.h"
#include "models/store/funds.h"
#include "models/store/notices.h"
#include "models/tables/notice_papers.h"

namespace tuoguan::demo {

using desk::required;
using notices::Standing;
using notices::Step;

void workNotices(desk::Desk& demo)
{
    for (const NoticeLine& line : required(desk::listNotices(demo, {.last = Standing::Replied}))) {
        const desk::NoticeCase file = required(desk::noticeCase(demo, line.id));
        const auto take = [&](const desk::Act& act) { required(desk::takeStep(demo, line.id, act)); };
        if (line.standing == Standing::Draft) {
            notices::Draft draft = draftOf(file);
            draft.deadline = std::max(draft.deadline.value(), file.today + 7);
            take({.step = Step::Submit, .draft = draft});
            required(demo.standIn(Role::Supervisor));
            required(desk::approve(demo, required(desk::noticeCase(demo, line.id)).request.value().id));
            required(demo.standIn(Role::Officer));
            take({.step = Step::Send, .text = "电子邮件"});
        } else if (file.manager != firstManager && line.standing == Standing::Sent) {
            take({.step = Step::Reply,
                  .text = "交易前风控参数设置有误，现已改正，超出部分将于下一交易日卖出。",
                  .until = file.today + 1});
        } else if (file.manager != firstManager && file.books.curedOn) {
            take({Step::Close});
        }
    }
}

desk::Result<> addSampleNotices(desk::Desk& desk, int count)
{
    return desk.write(desk::Right::Operate, [&](desk::Work& work) {
        const std::vector<Fund> funds = store::funds(work.db);
        desk::require(!funds.empty(), desk::Why::Incomplete);
        Dice dice(2026);
        for (int number = 1; number <= count; ++number) {
            const Date day = work.today() - static_cast<int>(dice.between(20, 3'000));
            const std::string issuer = "示例集团" + std::to_string(dice.between(1, 9'999));
            const notices::Draft draft{
                "不符合投资限制第4项（" + issuer + "）",
                "协议约定：公司发行的证券，每一发行人不超过基金资产净值的10%。" + day.iso() + " 日终，" + issuer +
                    "的证券占基金资产净值的比例超过了上述界限。被动超标：剔除管理人当日的交易后仍然超标。",
                "三(一)(4)", day + 14};
            std::vector<notices::Event> events{{.step = Step::Draft, .day = day, .draft = draft},
                                               {.step = Step::Approve,
                                                .day = day,
                                                .until = day + 1,
                                                .draft = draft,
                                                .letter = {{.number = "示例字〔" + std::to_string(day.year()) + "〕" +
                                                                      std::to_string(number) + "号"}}},
                                               {.step = Step::Send, .day = day, .text = "电子邮件", .until = day + 1},
                                               {.step = Step::Reply,
                                                .day = day + 1,
                                                .text = "因市场波动，" + issuer + "的证券被动超标，我司将择机卖出。",
                                                .until = day + 7}};
            if (number % 100 != 0)
                events.push_back({.step = Step::Close, .day = day + 8, .until = day + 7});
            StoredNotice notice{{}, 0, dice.oneOf(funds).code};
            work.audit("notice.draft", notice.fund);
            notice.id = store::addNotice(work.db, notice);
            for (const notices::Event& event : events) {
                notice.apply(event);
                store::addEvent(work.db, notice, event, std::nullopt);
            }
        }
    });
}

} // namespace tuoguan::demo
