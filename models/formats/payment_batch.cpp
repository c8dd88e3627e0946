#include "models/formats/payment_batch.h"

#include "models/formats/sheet/sheet_writer.h"

namespace tuoguan {

std::string paymentBatch(const std::string& number, const std::vector<BatchLine>& lines)
{
    std::vector<Row> rows{{{"批次号"},
                           {"产品代码"},
                           {"指令编号"},
                           {"执行日期"},
                           {"到账时间"},
                           {"付款账号"},
                           {"付款户名"},
                           {"收款账号"},
                           {"收款户名"},
                           {"收款行号"},
                           {"付款金额"},
                           {"附言"}}};
    for (const auto& [fund, payer, one] : lines) {
        rows.push_back({{number},
                        {fund},
                        {one.id},
                        {one.handling.paidOn.value().iso()},
                        {one.payBy ? clockText(*one.payBy) : ""},
                        {payer.number},
                        {payer.name},
                        {one.payeeAccount},
                        {one.payeeName},
                        {one.payeeBankCode},
                        {one.amount.value().text(), true},
                        {one.purpose}});
    }
    return "\xEF\xBB\xBF" + toDelimited(rows);
}

} // namespace tuoguan
