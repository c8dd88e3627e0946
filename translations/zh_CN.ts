<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>tuoguan::Text</name>
    <message>
        <source>The demo&apos;s funds are fictional, and its latest day has a few things wrong on purpose.</source>
        <translation>演示中的基金均为虚构，最近一日特意留有几处差错。</translation>
    </message>
    <message>
        <source>The table adds up.</source>
        <translation>估值表勾稽无误。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Total assets</source>
        <translation>资产合计</translation>
    </message>
    <message>
        <source>Net assets</source>
        <translation>资产净值</translation>
    </message>
    <message>
        <source>NAV</source>
        <translation>份额净值</translation>
    </message>
    <message>
        <source>NAV review</source>
        <translation>净值复核</translation>
    </message>
    <message>
        <source>File, row %1</source>
        <translation>文件第 %1 行</translation>
    </message>
    <message>
        <source>Approval</source>
        <translation>审批</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>系统计算</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>科目</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Day&apos;s debits</source>
        <translation>本日借方</translation>
    </message>
    <message>
        <source>Day&apos;s credits</source>
        <translation>本日贷方</translation>
    </message>
    <message>
        <source>Debit balance</source>
        <translation>借方余额</translation>
    </message>
    <message>
        <source>Credit balance</source>
        <translation>贷方余额</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>借方</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>贷方</translation>
    </message>
    <message>
        <source>From</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>价格</translation>
    </message>
    <message>
        <source>Price of</source>
        <translation>价格日期</translation>
    </message>
    <message>
        <source>Market value</source>
        <translation>市值</translation>
    </message>
    <message>
        <source>Unrealised gain</source>
        <translation>估值增值</translation>
    </message>
    <message>
        <source>Accrued interest</source>
        <translation>应计利息</translation>
    </message>
    <message>
        <source>% of net assets</source>
        <translation>占净值 %</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Counterparty</source>
        <translation>交易对手</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起息日</translation>
    </message>
    <message>
        <source>End</source>
        <translation>到期日</translation>
    </message>
    <message>
        <source>Principal</source>
        <translation>本金</translation>
    </message>
    <message>
        <source>Rate %</source>
        <translation>利率 %</translation>
    </message>
    <message>
        <source>Total liabilities</source>
        <translation>负债合计</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>金额</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Balance (debit +)</source>
        <translation>余额（借方为正）</translation>
    </message>
    <message>
        <source>Brought forward</source>
        <translation>期初余额</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Your valuation table agrees with our books. We confirm the net assets and NAVs above.</source>
        <translation>贵公司估值表与我行账簿一致，上列资产净值及份额净值经复核无误，予以确认。</translation>
    </message>
    <message>
        <source>We find no error in the NAVs. Please look into the differences listed below.</source>
        <translation>经复核，份额净值未构成估值错误。下列差异请贵公司查明。</translation>
    </message>
    <message>
        <source>We have not been able to agree. Under clause %1 of the custody agreement your figures are the ones published. We do not confirm them, and record our dissent.</source>
        <translation>双方未能达成一致。依据托管协议 %1，以贵公司的计算结果对外公布。我行对该结果不予确认，并在此声明异议。</translation>
    </message>
    <message>
        <source>Level under clause %1: %2</source>
        <translation>依据协议 %1 的差错级别：%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>份额类别</translation>
    </message>
    <message>
        <source>Our units</source>
        <translation>我方份额</translation>
    </message>
    <message>
        <source>Our net assets</source>
        <translation>我方资产净值</translation>
    </message>
    <message>
        <source>Our NAV</source>
        <translation>我方净值</translation>
    </message>
    <message>
        <source>Your NAV</source>
        <translation>贵方净值</translation>
    </message>
    <message>
        <source>Confirmation of NAV review</source>
        <translation>基金净值复核确认函</translation>
    </message>
    <message>
        <source>Version %1 of the day&apos;s books. Seal: %2</source>
        <translation>当日账簿第 %1 版&#x3000;校验值：%2</translation>
    </message>
    <message>
        <source>To %1:</source>
        <translation>%1：</translation>
    </message>
    <message>
        <source>As custodian of %1 (%2) we have reviewed your valuation for %3 against our own books. Amounts are in yuan.</source>
        <translation>我行作为%1（%2）的托管人，已依据独立账簿对贵公司 %3 的估值结果进行复核。金额单位：人民币元。</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>复核结论</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>差异原因</translation>
    </message>
    <message>
        <source>Effect on net assets</source>
        <translation>对净值的影响</translation>
    </message>
    <message>
        <source>Submitted by</source>
        <translation>提交人</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>签发人</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>未约定</translation>
    </message>
    <message>
        <source>%1, not on the manager&apos;s own funds</source>
        <translation>%1，持有的本管理人基金不计费</translation>
    </message>
    <message>
        <source>%1, not on funds in our custody</source>
        <translation>%1，持有的本托管人托管基金不计费</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>基金</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>净值差额</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>差错级别</translation>
    </message>
    <message>
        <source>What to know</source>
        <translation>情况</translation>
    </message>
    <message>
        <source>(%1 flagged)</source>
        <translation>（%1 项提示）</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>%1 funds</source>
        <translation>%1 只基金</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Imported at</source>
        <translation>导入时间</translation>
    </message>
    <message>
        <source>By</source>
        <translation>操作人</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>哈希值</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>已撤回</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>管理人</translation>
    </message>
    <message>
        <source>Contract in force from</source>
        <translation>合同生效日</translation>
    </message>
    <message>
        <source>Books open on</source>
        <translation>建账日</translation>
    </message>
    <message>
        <source>Booked through</source>
        <translation>已记账至</translation>
    </message>
    <message>
        <source>Terms template</source>
        <translation>条款模板</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>协议条文</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1 起</translation>
    </message>
    <message>
        <source>By units</source>
        <translation>按份额</translation>
    </message>
    <message>
        <source>By net assets</source>
        <translation>按资产净值</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>申请内容</translation>
    </message>
    <message>
        <source>Decided by</source>
        <translation>审批人</translation>
    </message>
    <message>
        <source>Signed at</source>
        <translation>签发时间</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>登录名</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Trading days</source>
        <translation>交易日</translation>
    </message>
    <message>
        <source>Statutory working days</source>
        <translation>法定工作日</translation>
    </message>
    <message>
        <source>Provisional: import the exchanges&apos; own when they publish it</source>
        <translation>暂定：交易所公布休市安排后请重新导入</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>已确定</translation>
    </message>
    <message>
        <source>Prices missing</source>
        <translation>缺行情</translation>
    </message>
    <message>
        <source>Managers&apos; tables %1 of %2</source>
        <translation>管理人估值表 %1/%2</translation>
    </message>
    <message>
        <source>%1: %2 funds</source>
        <translation>%1：%2 只基金</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1：无</translation>
    </message>
    <message>
        <source>Every fund is up to date: there was nothing to run.</source>
        <translation>各基金均已是最新，没有需要运行的日终。</translation>
    </message>
    <message>
        <source>Cancelled. Fund-days booked and kept: %1. Funds stopped: %2.</source>
        <translation>已取消。已完成并保存 %1 个基金日，%2 只基金中断。</translation>
    </message>
    <message>
        <source>Day-end finished. Fund-days booked: %1. Funds stopped: %2.</source>
        <translation>日终完成：记账 %1 个基金日，%2 只基金中断。</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Interest on %1</source>
        <translation>%1 应计利息</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>我方</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>管理人</translation>
    </message>
    <message>
        <source>Their NAV</source>
        <translation>管理人净值</translation>
    </message>
    <message>
        <source>Deviation %</source>
        <translation>偏差 %</translation>
    </message>
    <message>
        <source>Their net assets</source>
        <translation>管理人资产净值</translation>
    </message>
    <message>
        <source>Their units</source>
        <translation>管理人份额</translation>
    </message>
    <message>
        <source>Our quantity</source>
        <translation>我方数量</translation>
    </message>
    <message>
        <source>Their quantity</source>
        <translation>管理人数量</translation>
    </message>
    <message>
        <source>Our price</source>
        <translation>我方价格</translation>
    </message>
    <message>
        <source>Their price</source>
        <translation>管理人价格</translation>
    </message>
    <message>
        <source>Our value</source>
        <translation>我方金额</translation>
    </message>
    <message>
        <source>Their value</source>
        <translation>管理人金额</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>识别为</translation>
    </message>
    <message>
        <source>today&apos;s purchase of %1 (%2)</source>
        <translation>今日买入的%1（%2）</translation>
    </message>
    <message>
        <source>today&apos;s sale of %1 (%2)</source>
        <translation>今日卖出的%1（%2）</translation>
    </message>
    <message>
        <source>the %1 of %2 units of %3</source>
        <translation>%3 %2 份的%1</translation>
    </message>
    <message>
        <source>the entry “%1” of %2</source>
        <translation>%2 的“%1”</translation>
    </message>
    <message>
        <source>the entry “%1” of %2 for %3</source>
        <translation>%2 %3 的“%1”</translation>
    </message>
    <message>
        <source>%1: one day short</source>
        <translation>%1：少计一天</translation>
    </message>
    <message>
        <source>%1: one day too many</source>
        <translation>%1：多计一天</translation>
    </message>
    <message>
        <source>%1: %2 days short</source>
        <translation>%1：少计 %2 天</translation>
    </message>
    <message>
        <source>%1: %2 days too many</source>
        <translation>%1：多计 %2 天</translation>
    </message>
    <message>
        <source>They hold %2 of %1, and we hold %3</source>
        <translation>%1 管理人持有 %2，我方为 %3</translation>
    </message>
    <message>
        <source>They give %1 another market value</source>
        <translation>%1 的市值双方不同</translation>
    </message>
    <message>
        <source>Their price for %1 is %2, and ours is %3</source>
        <translation>%1 管理人价格为 %2，我方为 %3</translation>
    </message>
    <message>
        <source>Their accrued interest on %1 is %2, and ours is %3</source>
        <translation>%1 管理人应计利息为 %2，我方为 %3</translation>
    </message>
    <message>
        <source>Their cost of %1 is %2, and ours is %3; net assets are not affected</source>
        <translation>%1 管理人成本为 %2，我方为 %3，不影响净值</translation>
    </message>
    <message>
        <source>%1: they show %2, and we show %3</source>
        <translation>%1：管理人为 %2，我方为 %3</translation>
    </message>
    <message>
        <source>%1: they have %2 units in issue, and we have %3</source>
        <translation>%1：管理人份额为 %2，我方为 %3</translation>
    </message>
    <message>
        <source>%1: they give it net assets of %2, and we give it %3</source>
        <translation>%1：管理人资产净值为 %2，我方为 %3</translation>
    </message>
    <message>
        <source>Stated net assets are not the sum of the table&apos;s own lines: theirs by %1, ours by %2</source>
        <translation>表列资产净值与本表各行之和不符：管理人表相差 %1，我方表相差 %2</translation>
    </message>
    <message>
        <source>Other account</source>
        <translation>其他科目</translation>
    </message>
    <message>
        <source>Whole fund</source>
        <translation>基金整体</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>%1 类</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>期初余额</translation>
    </message>
    <message>
        <source>Management fee</source>
        <translation>管理费</translation>
    </message>
    <message>
        <source>Custody fee</source>
        <translation>托管费</translation>
    </message>
    <message>
        <source>Sales service fee</source>
        <translation>销售服务费</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>股利</translation>
    </message>
    <message>
        <source>Bonus shares</source>
        <translation>送股</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>付息</translation>
    </message>
    <message>
        <source>Maturity</source>
        <translation>到期兑付</translation>
    </message>
    <message>
        <source>Purchase</source>
        <translation>买入</translation>
    </message>
    <message>
        <source>Sale</source>
        <translation>卖出</translation>
    </message>
    <message>
        <source>Subscription</source>
        <translation>申购</translation>
    </message>
    <message>
        <source>Redemption</source>
        <translation>赎回</translation>
    </message>
    <message>
        <source>Deposit or repo begins</source>
        <translation>存款或回购起息</translation>
    </message>
    <message>
        <source>Deposit or repo interest</source>
        <translation>存款或回购计息</translation>
    </message>
    <message>
        <source>Deposit or repo ends</source>
        <translation>存款或回购到期</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>资金交收</translation>
    </message>
    <message>
        <source>Fee paid</source>
        <translation>支付费用</translation>
    </message>
    <message>
        <source>Bank interest received</source>
        <translation>收到活期利息</translation>
    </message>
    <message>
        <source>Bank interest</source>
        <translation>活期利息</translation>
    </message>
    <message>
        <source>Revaluation</source>
        <translation>估值增值</translation>
    </message>
    <message>
        <source>Bond interest</source>
        <translation>债券计息</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation>手工凭证</translation>
    </message>
    <message>
        <source>Year-end closing</source>
        <translation>年末结转</translation>
    </message>
    <message>
        <source>Carried at its opening amount: no rule of ours values or settles it</source>
        <translation>按期初金额挂账：系统尚无法对其估值或交收</translation>
    </message>
    <message>
        <source>No price for the day: that of %1 stands</source>
        <translation>当日无价格，沿用 %1 的价格</translation>
    </message>
    <message>
        <source>Valued at an approved price override</source>
        <translation>按已批准的调整价格估值</translation>
    </message>
    <message>
        <source>The price came with no exchange rate, and is taken to be in yuan</source>
        <translation>价格未附汇率，视为人民币价格</translation>
    </message>
    <message>
        <source>The price came with no exchange rate, so the last one stands</source>
        <translation>价格未附汇率，沿用最近一次汇率</translation>
    </message>
    <message>
        <source>Its coupon is not in the securities table, so no interest accrues</source>
        <translation>证券资料中没有票面利率，未计提利息</translation>
    </message>
    <message>
        <source>Still held, though it matured on %1</source>
        <translation>已于 %1 到期，但仍在持仓中</translation>
    </message>
    <message>
        <source>Its manager or custodian is not known, so fees are charged on it</source>
        <translation>其管理人或托管人不明，仍计入计费基数</translation>
    </message>
    <message>
        <source>The terms give this class no sales service fee rate, so none accrues</source>
        <translation>条款中没有该类别的销售服务费率，未计提</translation>
    </message>
    <message>
        <source>The demand deposit is overdrawn on %1</source>
        <translation>%1 活期存款透支</translation>
    </message>
    <message>
        <source>The calendar for %1 is provisional</source>
        <translation>%1 所在年份的日历为暂定</translation>
    </message>
    <message>
        <source>No NAV error</source>
        <translation>无估值错误</translation>
    </message>
    <message>
        <source>NAV error</source>
        <translation>估值错误</translation>
    </message>
    <message>
        <source>To be reported</source>
        <translation>须报告</translation>
    </message>
    <message>
        <source>To be announced</source>
        <translation>须公告</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>余额</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>无法解释</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>份额</translation>
    </message>
    <message>
        <source>Class split</source>
        <translation>类别分配</translation>
    </message>
    <message>
        <source>Their price for %1 is yesterday&apos;s close (%2)</source>
        <translation>管理人对%1用了昨日收盘价（%2）</translation>
    </message>
    <message>
        <source>Their price for %1 is the close of %2</source>
        <translation>管理人对%1用了 %2 的收盘价</translation>
    </message>
    <message>
        <source>We have no price for %1 today, and used that of %2</source>
        <translation>我方没有%1的当日价格，沿用了 %2 的价格</translation>
    </message>
    <message>
        <source>They have not used the price that we approved for %1</source>
        <translation>管理人未采用我方已批准的%1调整价格</translation>
    </message>
    <message>
        <source>The decimal point has slipped in a price for %1</source>
        <translation>%1的价格小数点错位</translation>
    </message>
    <message>
        <source>The price of %1 agrees but its value does not: check the exchange rate and the rounding</source>
        <translation>%1价格相同但市值不同，请核对汇率和舍入</translation>
    </message>
    <message>
        <source>They lack %1</source>
        <translation>管理人漏记%1</translation>
    </message>
    <message>
        <source>They have booked twice %1</source>
        <translation>管理人重复记录%1</translation>
    </message>
    <message>
        <source>They lack all of today&apos;s trades in %1</source>
        <translation>管理人漏记%1今日的全部交易</translation>
    </message>
    <message>
        <source>%1 is in our table and not in theirs</source>
        <translation>%1仅见于我方估值表</translation>
    </message>
    <message>
        <source>%1 is in their table and not in ours</source>
        <translation>%1仅见于管理人估值表</translation>
    </message>
    <message>
        <source>%1: they divide by a year of %2 days</source>
        <translation>%1：管理人按一年 %2 天计算</translation>
    </message>
    <message>
        <source>%1: net assets and units agree, but the NAV does not</source>
        <translation>%1：资产净值和份额相同，但份额净值不同</translation>
    </message>
    <message>
        <source>One table does not show the classes, so their NAVs have not been compared</source>
        <translation>一方估值表未分列份额类别，各类别净值未经比对</translation>
    </message>
    <message>
        <source>The manager&apos;s valuation table has not arrived.</source>
        <translation>尚未收到管理人估值表。</translation>
    </message>
    <message>
        <source>The two tables agree to the fen.</source>
        <translation>两表核对一致，分毫不差。</translation>
    </message>
    <message>
        <source>Net assets agree, but the tables differ in their lines.</source>
        <translation>资产净值相同，但明细存在差异。</translation>
    </message>
    <message>
        <source>Their net assets are %1 yuan above ours.</source>
        <translation>管理人资产净值比我方高 %1 元。</translation>
    </message>
    <message>
        <source>Their net assets are %1 yuan below ours.</source>
        <translation>管理人资产净值比我方低 %1 元。</translation>
    </message>
    <message>
        <source>the file cannot be opened</source>
        <translation>无法打开文件</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>the workbook is damaged, cut short or older than Excel 97; save it again as xlsx</source>
        <translation>工作簿已损坏、不完整或早于 Excel 97，请另存为 xlsx</translation>
    </message>
    <message>
        <source>the text is not UTF-8, UTF-16 or GB18030</source>
        <translation>文本编码不是 UTF-8、UTF-16 或 GB18030</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>引号没有闭合</translation>
    </message>
    <message>
        <source>this is neither a valuation table nor a table with headings that we know</source>
        <translation>既不是估值表，也不是表头可识别的数据表</translation>
    </message>
    <message>
        <source>the workbook holds several tables (%1); save each as a file of its own</source>
        <translation>工作簿中有多张数据表（%1），请分别保存为单独的文件</translation>
    </message>
    <message>
        <source>it replaces the earlier file of this name for the same days</source>
        <translation>已取代同名旧文件中相同日期的数据</translation>
    </message>
    <message>
        <source>only an administrator can import a calendar</source>
        <translation>日历只能由管理员导入</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>缺少 %1 列</translation>
    </message>
    <message>
        <source>two columns are headed “%1”</source>
        <translation>有两列的表头都是“%1”</translation>
    </message>
    <message>
        <source>a value is needed</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>“%1”不是数字</translation>
    </message>
    <message>
        <source>“%1” has too many decimal places</source>
        <translation>“%1”的小数位过多</translation>
    </message>
    <message>
        <source>“%1” is too large</source>
        <translation>“%1”过大</translation>
    </message>
    <message>
        <source>“%1” must be above zero</source>
        <translation>“%1”必须大于零</translation>
    </message>
    <message>
        <source>“%1” cannot be negative</source>
        <translation>“%1”不能为负数</translation>
    </message>
    <message>
        <source>“%1” is not a rate: write 2.5% or 0.025</source>
        <translation>“%1”不是有效的比率，请写作 2.5% 或 0.025</translation>
    </message>
    <message>
        <source>“%1” is not a date: write the year first, as in 2026-12-21</source>
        <translation>“%1”不是有效日期，请按年月日书写，如 2026-12-21</translation>
    </message>
    <message>
        <source>%1 is too early: it cannot be before %2</source>
        <translation>%1 过早，不能早于 %2</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2</source>
        <translation>“%1”不在可选范围内：%2</translation>
    </message>
    <message>
        <source>“%1” is not a code with its market, such as 600309.SH</source>
        <translation>“%1”不是带市场后缀的证券代码，应如 600309.SH</translation>
    </message>
    <message>
        <source>“%1” is already in row %2</source>
        <translation>“%1”与第 %2 行重复</translation>
    </message>
    <message>
        <source>“%1” stands beyond the last heading; a figure with commas may lack its quotation marks</source>
        <translation>“%1”超出了最后一列表头，可能是带逗号的数字未加引号</translation>
    </message>
    <message>
        <source>%1 is more than the %2 that it is part of</source>
        <translation>%1 超过了其所属的总额 %2</translation>
    </message>
    <message>
        <source>this is not a valuation table</source>
        <translation>这不是估值表</translation>
    </message>
    <message>
        <source>no valuation date stands above the headings</source>
        <translation>表头上方没有估值日期</translation>
    </message>
    <message>
        <source>the table does not state %1</source>
        <translation>表中没有列示%1</translation>
    </message>
    <message>
        <source>it shows %1, but the accounts under it add up to %2</source>
        <translation>表列 %1，而下级科目合计为 %2</translation>
    </message>
    <message>
        <source>net assets are stated as %1, but the top-level accounts give %2</source>
        <translation>表列资产净值 %1，而一级科目轧差为 %2</translation>
    </message>
    <message>
        <source>net assets are stated as %1, but total assets less liabilities are %2</source>
        <translation>表列资产净值 %1，而资产合计减负债合计为 %2</translation>
    </message>
    <message>
        <source>the fund shows %1, but its classes add up to %2</source>
        <translation>基金整体为 %1，而各类别合计为 %2</translation>
    </message>
    <message>
        <source>the NAV is stated as %1, but net assets over units give %2</source>
        <translation>表列份额净值 %1，而资产净值除以份额为 %2</translation>
    </message>
    <message>
        <source>the table is dated %1 and is taken for that day, though its name says %2</source>
        <translation>表内日期为 %1，已按该日处理，但文件名中的日期是 %2</translation>
    </message>
    <message>
        <source>%1 is not a valuation day</source>
        <translation>%1 不是估值日</translation>
    </message>
    <message>
        <source>the date is not after the fund&apos;s opening on %1</source>
        <translation>日期不晚于该基金的建账日 %1</translation>
    </message>
    <message>
        <source>neither its name nor its title says which fund it is for; choose the fund, or put its code in the file&apos;s name</source>
        <translation>从文件名和标题都无法判断所属基金，请选择基金，或在文件名中加上基金代码</translation>
    </message>
    <message>
        <source>a spreadsheet has turned the code into “%1” and lost its last digits; use the original file</source>
        <translation>科目代码被表格软件改成了“%1”，末几位已丢失，请使用原始文件</translation>
    </message>
    <message>
        <source>the two tables are of different days, %1 and %2</source>
        <translation>两张表的日期不同：%1 与 %2</translation>
    </message>
    <message>
        <source>“%1” is not a possible value; a rate of 0.35% is written 0.35% or 0.0035</source>
        <translation>“%1”不是合理的取值；费率 0.35% 应写作 0.35% 或 0.0035</translation>
    </message>
    <message>
        <source>there is no such term</source>
        <translation>没有这项条款</translation>
    </message>
    <message>
        <source>the template %2 does not state the %1, so the fund must</source>
        <translation>模板 %2 未约定%1，须由基金自行填写</translation>
    </message>
    <message>
        <source>“%1” is not a template; there are: %2</source>
        <translation>没有“%1”这个模板，可选：%2</translation>
    </message>
    <message>
        <source>fund %1 has not been taken on; its rows are kept until it is</source>
        <translation>基金 %1 尚未建账，其数据先予保留，建账后生效</translation>
    </message>
    <message>
        <source>“%1” is not a fund code: use letters and digits</source>
        <translation>“%1”不是有效的基金代码，请使用字母和数字</translation>
    </message>
    <message>
        <source>fund %1 has no opening valuation table, such as opening/%1.xlsx</source>
        <translation>基金 %1 缺少期初估值表，如 opening/%1.xlsx</translation>
    </message>
    <message>
        <source>fund %1 is already in the book, with other particulars or another opening table</source>
        <translation>账套中已有基金 %1，且要素或期初估值表不同</translation>
    </message>
    <message>
        <source>the calendar does not cover %1; an administrator can import the year under Administration, Calendar</source>
        <translation>日历未涵盖 %1 年，管理员可在“系统管理 → 日历”中导入该年</translation>
    </message>
    <message>
        <source>only %2 days of %1 are listed; a calendar must list every day of its year</source>
        <translation>%1 年只列出了 %2 天，日历须列出全年每一天</translation>
    </message>
    <message>
        <source>it changes whether %1 is a trading day, and that day has been booked</source>
        <translation>该日历改变了 %1 是否为交易日，而该日已经记账</translation>
    </message>
    <message>
        <source>%1 is neither held nor in the securities table; import its particulars</source>
        <translation>%1 既不在持仓中，也不在证券资料中，请先导入其资料</translation>
    </message>
    <message>
        <source>more of %1 is sold than the %2 held</source>
        <translation>%1 的卖出数量超过持仓 %2</translation>
    </message>
    <message>
        <source>%1 has no price on or before %2; import one, or ask for a price override</source>
        <translation>%1 在 %2 及之前没有价格，请导入价格或申请调整价格</translation>
    </message>
    <message>
        <source>%1 is priced in a foreign currency, and the trade gives no exchange rate</source>
        <translation>%1 以外币计价，但该笔交易没有汇率</translation>
    </message>
    <message>
        <source>the fund has no class “%1”</source>
        <translation>该基金没有“%1”类份额</translation>
    </message>
    <message>
        <source>more units of class %1 are redeemed than the %2 in issue</source>
        <translation>%1 类的赎回份额超过现有份额 %2</translation>
    </message>
    <message>
        <source>the fund has no units left on %1</source>
        <translation>%1 基金份额已为零</translation>
    </message>
    <message>
        <source>%1 began before the opening, but the opening table holds only %2 in its account</source>
        <translation>%1 在建账前已起息，但期初估值表中该科目只有 %2</translation>
    </message>
    <message>
        <source>the prices for %1 have not been imported</source>
        <translation>尚未导入 %1 的行情</translation>
    </message>
    <message>
        <source>new input would change %1, which is signed; a supervisor must reopen it, or the file must be withdrawn</source>
        <translation>新数据将改变已签发的 %1，须由主管重开该日，或撤回该文件</translation>
    </message>
    <message>
        <source>an amount is too large to book %1</source>
        <translation>金额过大，无法记账 %1</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>已取消，未作任何更改。</translation>
    </message>
    <message>
        <source>The book could not be read or written, and this step was not saved: %1</source>
        <translation>账套读写失败，本步操作未保存：%1</translation>
    </message>
    <message>
        <source>%1 cannot be written.</source>
        <translation>无法写入 %1。</translation>
    </message>
    <message>
        <source>There is no book at %1.</source>
        <translation>%1 处没有账套。</translation>
    </message>
    <message>
        <source>%1 already exists, and is never overwritten. Choose another name.</source>
        <translation>%1 已存在，不会被覆盖，请另选文件名。</translation>
    </message>
    <message>
        <source>%1 is not a Tuoguan book.</source>
        <translation>%1 不是托管工作台的账套。</translation>
    </message>
    <message>
        <source>%1 was saved by a later release of Tuoguan.</source>
        <translation>%1 由更高版本的托管工作台保存。</translation>
    </message>
    <message>
        <source>%1 is on a network share, where a book can be damaged. Keep it on a local disk.</source>
        <translation>%1 位于网络共享目录，账套可能因此损坏，请放在本机磁盘上。</translation>
    </message>
    <message>
        <source>%1 is not a trial book, so nothing is replayed into it.</source>
        <translation>%1 不是试算账套，不能在其中回放。</translation>
    </message>
    <message>
        <source>Your role does not allow this.</source>
        <translation>您的角色无权执行此操作。</translation>
    </message>
    <message>
        <source>The login or the password is wrong.</source>
        <translation>登录名或密码不正确。</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>密码至少需要 %1 个字符。</translation>
    </message>
    <message>
        <source>The login %1 is taken.</source>
        <translation>登录名 %1 已被使用。</translation>
    </message>
    <message>
        <source>A login is needed, with no spaces or full-width letters.</source>
        <translation>请填写登录名，不能含空格或全角字母。</translation>
    </message>
    <message>
        <source>You cannot change your own role or disable yourself.</source>
        <translation>不能更改自己的角色或停用自己。</translation>
    </message>
    <message>
        <source>You submitted this yourself. Another supervisor must decide on it.</source>
        <translation>这是您本人提交的，须由另一位主管处理。</translation>
    </message>
    <message>
        <source>Not found: %1</source>
        <translation>未找到：%1</translation>
    </message>
    <message>
        <source>Something that is needed has not been filled in.</source>
        <translation>有必填内容尚未填写。</translation>
    </message>
    <message>
        <source>A reason is needed.</source>
        <translation>请填写原因。</translation>
    </message>
    <message>
        <source>The day&apos;s input has changed or has a fault. Run the day-end first.</source>
        <translation>当日数据已变动或有错误，请先运行日终。</translation>
    </message>
    <message>
        <source>There is no table from the manager to review.</source>
        <translation>没有可供复核的管理人估值表。</translation>
    </message>
    <message>
        <source>This day has already been submitted.</source>
        <translation>该日已经提交。</translation>
    </message>
    <message>
        <source>This has already been decided.</source>
        <translation>此事项已经处理过。</translation>
    </message>
    <message>
        <source>That conclusion does not fit the review.</source>
        <translation>所选结论与复核结果不符。</translation>
    </message>
    <message>
        <source>The books are signed through %1. A supervisor must reopen the day first.</source>
        <translation>账簿已签发至 %1，须先由主管重开。</translation>
    </message>
    <message>
        <source>Debits and credits differ by %1.</source>
        <translation>借贷相差 %1。</translation>
    </message>
    <message>
        <source>Account %1 takes no manual entries.</source>
        <translation>科目 %1 不能录入手工凭证。</translation>
    </message>
    <message>
        <source>The books of fund %1 start from this table, so it cannot be withdrawn.</source>
        <translation>基金 %1 以此表建账，不能撤回。</translation>
    </message>
    <message>
        <source>class %1 sales service fee rate</source>
        <translation>%1 类销售服务费率</translation>
    </message>
    <message>
        <source>management fee rate</source>
        <translation>管理费率</translation>
    </message>
    <message>
        <source>custody fee rate</source>
        <translation>托管费率</translation>
    </message>
    <message>
        <source>demand deposit rate</source>
        <translation>活期存款利率</translation>
    </message>
    <message>
        <source>NAV decimal places</source>
        <translation>净值小数位</translation>
    </message>
    <message>
        <source>places within which a difference is an error</source>
        <translation>估值错误认定位数</translation>
    </message>
    <message>
        <source>threshold for reporting</source>
        <translation>报告阈值</translation>
    </message>
    <message>
        <source>threshold for announcing</source>
        <translation>公告阈值</translation>
    </message>
    <message>
        <source>split between classes</source>
        <translation>类别间分配方式</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>(and %1 more)</source>
        <translation>（另有 %1 项）</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已中断</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>已退回</translation>
    </message>
    <message>
        <source>No table</source>
        <translation>缺估值表</translation>
    </message>
    <message>
        <source>To rerun</source>
        <translation>待重跑</translation>
    </message>
    <message>
        <source>To run</source>
        <translation>待运行</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>To sign</source>
        <translation>待签发</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>已签发</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>期初</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>未导入</translation>
    </message>
    <message>
        <source>Has faults</source>
        <translation>有错误</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>已导入</translation>
    </message>
    <message>
        <source>Fund taken on</source>
        <translation>已建账</translation>
    </message>
    <message>
        <source>Already imported</source>
        <translation>此前已导入</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>待审批</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>已批准</translation>
    </message>
    <message>
        <source>Lapsed</source>
        <translation>已失效</translation>
    </message>
    <message>
        <source>Revoked</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>Cannot be told</source>
        <translation>无法判断</translation>
    </message>
    <message>
        <source>Valuation table</source>
        <translation>估值表</translation>
    </message>
    <message>
        <source>List of funds</source>
        <translation>基金清单</translation>
    </message>
    <message>
        <source>Securities</source>
        <translation>证券资料</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>行情</translation>
    </message>
    <message>
        <source>Trades</source>
        <translation>交易</translation>
    </message>
    <message>
        <source>Deposits and repos</source>
        <translation>存款与回购</translation>
    </message>
    <message>
        <source>Corporate actions</source>
        <translation>权益信息</translation>
    </message>
    <message>
        <source>Registrar&apos;s confirmations</source>
        <translation>申赎确认</translation>
    </message>
    <message>
        <source>Cash movements</source>
        <translation>资金收付</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Open periods</source>
        <translation>开放期</translation>
    </message>
    <message>
        <source>Holder register</source>
        <translation>持有人名册</translation>
    </message>
    <message>
        <source>Authorisations</source>
        <translation>授权书</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>划款指令</translation>
    </message>
    <message>
        <source>Not recognised</source>
        <translation>无法识别</translation>
    </message>
    <message>
        <source>Officer</source>
        <translation>经办</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>主管</translation>
    </message>
    <message>
        <source>Manager&apos;s liaison</source>
        <translation>管理人联络人</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>管理员</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>净值签发</translation>
    </message>
    <message>
        <source>Price override</source>
        <translation>价格调整</translation>
    </message>
    <message>
        <source>Change of terms</source>
        <translation>条款变更</translation>
    </message>
    <message>
        <source>Agreed</source>
        <translation>复核一致</translation>
    </message>
    <message>
        <source>No NAV error; differences noted</source>
        <translation>无估值错误，差异已记录</translation>
    </message>
    <message>
        <source>Manager&apos;s figure published over our dissent</source>
        <translation>按管理人结果公布，我方保留异议</translation>
    </message>
    <message>
        <source>Book created</source>
        <translation>创建账套</translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Login refused</source>
        <translation>登录被拒</translation>
    </message>
    <message>
        <source>User added</source>
        <translation>已新增用户</translation>
    </message>
    <message>
        <source>User changed</source>
        <translation>已修改用户</translation>
    </message>
    <message>
        <source>Password set</source>
        <translation>已设置密码</translation>
    </message>
    <message>
        <source>File imported</source>
        <translation>已导入文件</translation>
    </message>
    <message>
        <source>File withdrawn</source>
        <translation>已撤回文件</translation>
    </message>
    <message>
        <source>Day booked</source>
        <translation>日终记账</translation>
    </message>
    <message>
        <source>Day reopened</source>
        <translation>已重开</translation>
    </message>
    <message>
        <source>Submitted</source>
        <translation>已提交</translation>
    </message>
    <message>
        <source>Returned: %1</source>
        <translation>退回原因：%1</translation>
    </message>
    <message>
        <source>Its input has changed since it was run.</source>
        <translation>运行之后数据有变动，需重跑日终。</translation>
    </message>
    <message>
        <source>The day-end has not been run.</source>
        <translation>尚未运行日终。</translation>
    </message>
    <message>
        <source>The books start from this day&apos;s valuation table.</source>
        <translation>账簿以当日估值表为期初。</translation>
    </message>
    <message>
        <source>Dr %1 %2 %3</source>
        <translation>借 %1 %2 %3</translation>
    </message>
    <message>
        <source>Cr %1 %2 %3</source>
        <translation>贷 %1 %2 %3</translation>
    </message>
    <message>
        <source>Value %1 at %2</source>
        <translation>%1 按 %2 估值</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>%1 submitted: %2</source>
        <translation>%1 提交：%2</translation>
    </message>
    <message>
        <source>Add a user…</source>
        <translation>新增用户…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>修改…</translation>
    </message>
    <message>
        <source>Import a year…</source>
        <translation>导入年度日历…</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Save a year to edit…</source>
        <translation>导出年度日历…</translation>
    </message>
    <message>
        <source>Saves the selected year, or else the next one, with 1 for a trading or working day.</source>
        <translation>导出所选年份（未选则为下一年）供修改，1 表示交易日或工作日。</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>审计日志</translation>
    </message>
    <message>
        <source>Verify the book</source>
        <translation>校验账套</translation>
    </message>
    <message>
        <source>Administration</source>
        <translation>系统管理</translation>
    </message>
    <message>
        <source>Add an officer and a supervisor. Then choose Switch user, and take on a fund as the officer.</source>
        <translation>请先新增一名经办和一名主管，再“切换用户”，以经办身份为基金建账。</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>已保存到 %1</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>新密码</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>再次输入</translation>
    </message>
    <message>
        <source>Leave empty to keep it</source>
        <translation>留空则不修改</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>两次输入的密码不一致。</translation>
    </message>
    <message>
        <source>New book</source>
        <translation>新建账套</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>创建</translation>
    </message>
    <message>
        <source>A new book starts empty, with one administrator. The administrator adds the officers and supervisors, and does not keep books or sign.</source>
        <translation>新账套是空的，只有一名管理员。管理员负责添加经办和主管，本身不记账、不签发。</translation>
    </message>
    <message>
        <source>Book file</source>
        <translation>账套文件</translation>
    </message>
    <message>
        <source>Custodian&apos;s name</source>
        <translation>托管人名称</translation>
    </message>
    <message>
        <source>Administrator&apos;s login</source>
        <translation>管理员登录名</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Change password</source>
        <translation>修改密码</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Present password</source>
        <translation>当前密码</translation>
    </message>
    <message>
        <source>Change a user</source>
        <translation>修改用户</translation>
    </message>
    <message>
        <source>Add a user</source>
        <translation>新增用户</translation>
    </message>
    <message>
        <source>A liaison belongs to a manager: take on one of its funds first.</source>
        <translation>联络人须属于某个管理人，请先为其基金建账。</translation>
    </message>
    <message>
        <source>Approvals</source>
        <translation>审批</translation>
    </message>
    <message>
        <source>Sign-offs, manual entries, price overrides and changes of terms wait here for a supervisor.</source>
        <translation>净值签发、手工凭证、价格调整和条款变更在此等待主管审批。</translation>
    </message>
    <message>
        <source>Review and sign</source>
        <translation>查看并签发</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>Approved. It enters the books when the day-end is next run (F5).</source>
        <translation>已批准，下次运行日终（F5）时入账。</translation>
    </message>
    <message>
        <source>Return…</source>
        <translation>退回…</translation>
    </message>
    <message>
        <source>Revoke…</source>
        <translation>撤销…</translation>
    </message>
    <message>
        <source>Add a line</source>
        <translation>增加一行</translation>
    </message>
    <message>
        <source>Still needed: %1</source>
        <translation>尚需填写：%1</translation>
    </message>
    <message>
        <source>An entry needs a debit and a credit.</source>
        <translation>凭证须有借有贷。</translation>
    </message>
    <message>
        <source>It takes effect once a supervisor other than you approves it and the day-end is run.</source>
        <translation>经另一位主管批准并运行日终后生效。</translation>
    </message>
    <message>
        <source>Ask for approval</source>
        <translation>提交审批</translation>
    </message>
    <message>
        <source>Sent for approval.</source>
        <translation>已提交审批。</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>证券</translation>
    </message>
    <message>
        <source>In the currency of its last price; clean, for a bond</source>
        <translation>与其最近价格同币种；债券填净价</translation>
    </message>
    <message>
        <source>Manual entry…</source>
        <translation>手工凭证…</translation>
    </message>
    <message>
        <source>Override a price…</source>
        <translation>调整价格…</translation>
    </message>
    <message>
        <source>Save the valuation table…</source>
        <translation>导出估值表…</translation>
    </message>
    <message>
        <source>Holdings</source>
        <translation>持仓</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>余额表</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>凭证</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>NAV history</source>
        <translation>净值走势</translation>
    </message>
    <message>
        <source>Double-click a line to see where it came from</source>
        <translation>双击任一行可追溯来源</translation>
    </message>
    <message>
        <source>Books at the close of %1</source>
        <translation>%1 日终账簿</translation>
    </message>
    <message>
        <source>None on this day.</source>
        <translation>当日没有。</translation>
    </message>
    <message>
        <source>This book has no funds yet. Take one on from its valuation table.</source>
        <translation>账套中还没有基金，请用估值表为基金建账。</translation>
    </message>
    <message>
        <source>%1, imported by %2 at %3</source>
        <translation>%1，由 %2 于 %3 导入</translation>
    </message>
    <message>
        <source>Save the original…</source>
        <translation>另存原始文件…</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>Where our price came from</source>
        <translation>我方价格来源</translation>
    </message>
    <message>
        <source>The row in their table</source>
        <translation>管理人表中的对应行</translation>
    </message>
    <message>
        <source>Double-click an entry to see the row of the file that it came from.</source>
        <translation>双击凭证可查看其来源文件中的那一行。</translation>
    </message>
    <message>
        <source>No file is behind this entry: it is computed from the fund&apos;s terms and its own books, as its line shows.</source>
        <translation>这笔凭证没有来源文件，是依据基金条款和账簿计算得出的，算式见摘要。</translation>
    </message>
    <message>
        <source>Confirmations</source>
        <translation>确认函</translation>
    </message>
    <message>
        <source>Signed days from %1 through the business date</source>
        <translation>%1 至业务日期之间已签发的估值日</translation>
    </message>
    <message>
        <source>A confirmation appears here once a supervisor has signed the day.</source>
        <translation>主管签发后，确认函会出现在这里。</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>保存为 PDF…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Save blank tables…</source>
        <translation>导出空白模板…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>导入文件夹…</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>导入文件…</translation>
    </message>
    <message>
        <source>Drop the day&apos;s files, or their folder, on this window: prices, trades and the managers&apos; tables.</source>
        <translation>请把当日的文件或文件夹拖入本窗口：行情、交易和管理人估值表。</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>%1 stays in the book, but its rows stop counting, and the days that used them are run again.</source>
        <translation>%1 仍保存在账套中，但其数据不再生效，用到它的日期需要重跑。</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>撤回…</translation>
    </message>
    <message>
        <source>Take on a fund</source>
        <translation>基金建账</translation>
    </message>
    <message>
        <source>Take on</source>
        <translation>建账</translation>
    </message>
    <message>
        <source>Opening valuation table</source>
        <translation>期初估值表</translation>
    </message>
    <message>
        <source>Fund code</source>
        <translation>基金代码</translation>
    </message>
    <message>
        <source>Fund name</source>
        <translation>基金名称</translation>
    </message>
    <message>
        <source>Choose a valuation table that adds up.</source>
        <translation>请选择一张勾稽无误的估值表。</translation>
    </message>
    <message>
        <source>The table&apos;s lines appear here as they are understood.</source>
        <translation>识别出的估值表各行将显示在这里。</translation>
    </message>
    <message>
        <source>The table of %1 adds up: net assets %2, securities %3, lines carried at their opening amount %4.</source>
        <translation>%1 的估值表勾稽无误：资产净值 %2，证券 %3 只，按期初金额挂账 %4 项。</translation>
    </message>
    <message>
        <source>Fund %1 is taken on. Its books start on %2.</source>
        <translation>基金 %1 已建账，建账日为 %2。</translation>
    </message>
    <message>
        <source>In force from</source>
        <translation>生效日期</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>尚未作任何更改。</translation>
    </message>
    <message>
        <source>Funds</source>
        <translation>基金</translation>
    </message>
    <message>
        <source>Take on a fund…</source>
        <translation>基金建账…</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Change the terms…</source>
        <translation>变更条款…</translation>
    </message>
    <message>
        <source>Clause %1</source>
        <translation>协议 %1</translation>
    </message>
    <message>
        <source>Making the demo: two months of day-ends…</source>
        <translation>正在生成演示账套：两个月的日终…</translation>
    </message>
    <message>
        <source>Tuoguan</source>
        <translation>托管工作台</translation>
    </message>
    <message>
        <source>New book…</source>
        <translation>新建账套…</translation>
    </message>
    <message>
        <source>Open a book…</source>
        <translation>打开账套…</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>打开演示账套</translation>
    </message>
    <message>
        <source>Compare two valuation tables…</source>
        <translation>比对两张估值表…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Start the demo afresh…</source>
        <translation>重置演示账套…</translation>
    </message>
    <message>
        <source>Start the demo afresh</source>
        <translation>重置演示账套</translation>
    </message>
    <message>
        <source>All that has been done in the demo will be lost.</source>
        <translation>演示账套中已做的操作将全部丢失。</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Day-end</source>
        <translation>日终(&amp;D)</translation>
    </message>
    <message>
        <source>Run the day-end</source>
        <translation>运行日终</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>用户(&amp;U)</translation>
    </message>
    <message>
        <source>Switch user</source>
        <translation>切换用户</translation>
    </message>
    <message>
        <source>Change password…</source>
        <translation>修改密码…</translation>
    </message>
    <message>
        <source>Open a book</source>
        <translation>打开账套</translation>
    </message>
    <message>
        <source>Books (*.tgbook);;All files (*)</source>
        <translation>账套 (*.tgbook);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Compare two valuation tables</source>
        <translation>比对两张估值表</translation>
    </message>
    <message>
        <source>Our table</source>
        <translation>我方估值表</translation>
    </message>
    <message>
        <source>The manager&apos;s table</source>
        <translation>管理人估值表</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Choose two valuation tables (xls, xlsx or csv), or drop them here. Nothing is stored.</source>
        <translation>请选择两张估值表（xls、xlsx 或 csv），或直接拖到这里。不会保存任何数据。</translation>
    </message>
    <message>
        <source>Both tables add up.</source>
        <translation>两张表均勾稽无误。</translation>
    </message>
    <message>
        <source>Faults in the tables (%1)</source>
        <translation>表内问题（%1）</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>逐行对照</translation>
    </message>
    <message>
        <source>Import the manager&apos;s table and run the day-end again. Our own table is under Books.</source>
        <translation>请导入管理人估值表后重新运行日终。我方估值表见“账簿”。</translation>
    </message>
    <message>
        <source>Submit for signing</source>
        <translation>提交签发</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>签发…</translation>
    </message>
    <message>
        <source>Reopen…</source>
        <translation>重开…</translation>
    </message>
    <message>
        <source>Save the confirmation…</source>
        <translation>保存确认函…</translation>
    </message>
    <message>
        <source>Version %1, %2</source>
        <translation>第 %1 版 %2</translation>
    </message>
    <message>
        <source>Superseded</source>
        <translation>已被取代</translation>
    </message>
    <message>
        <source>Nothing is flagged on this day.</source>
        <translation>当日没有提示事项。</translation>
    </message>
    <message>
        <source>Flags (%1)</source>
        <translation>提示（%1）</translation>
    </message>
    <message>
        <source>This fund&apos;s books open on %1.</source>
        <translation>该基金的建账日为 %1。</translation>
    </message>
    <message>
        <source>The day-end is stopped for this fund. Import a corrected file, or withdraw the faulty one under Files.</source>
        <translation>该基金的日终已中断。请导入更正后的文件，或在“文件”中撤回有误的文件。</translation>
    </message>
    <message>
        <source>Their table: %1</source>
        <translation>管理人估值表：%1</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>提交</translation>
    </message>
    <message>
        <source>Have the error corrected first if you can. Where the parties cannot agree, clause %1 lets the manager&apos;s figure be published, and the confirmation records our dissent.</source>
        <translation>请先争取让对方更正。双方无法达成一致时，依据协议 %1 可按管理人的结果公布，确认函中将载明我方异议。</translation>
    </message>
    <message>
        <source>The manager will read this in the confirmation</source>
        <translation>管理人将在确认函中看到这段文字</translation>
    </message>
    <message>
        <source>Submitted for signing: %1.</source>
        <translation>已提交签发 %1 项。</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>签发</translation>
    </message>
    <message>
        <source>You are signing as %1. A signed day is frozen, and its confirmation becomes visible to the manager.</source>
        <translation>您将以%1的身份签发。签发后当日账簿即冻结，管理人可以看到确认函。</translation>
    </message>
    <message>
        <source>Signed: %1.</source>
        <translation>已签发 %1 项。</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>退回</translation>
    </message>
    <message>
        <source>The fund&apos;s later signed days are reopened with it. All must be signed again.</source>
        <translation>该基金此后已签发的日期将一并重开，均须重新签发。</translation>
    </message>
    <message>
        <source>It leaves the books when the day-end is next run.</source>
        <translation>下次运行日终时将从账簿中去除。</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重开</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Writing the confirmations…</source>
        <translation>正在生成确认函…</translation>
    </message>
    <message>
        <source>Imported files</source>
        <translation>导入结果</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>No tables were found there.</source>
        <translation>没有找到表格文件。</translation>
    </message>
    <message>
        <source>For %1:</source>
        <translation>%1 到件情况：</translation>
    </message>
    <message>
        <source>Choose the fund</source>
        <translation>选择基金</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>No fund has been taken on yet.</source>
        <translation>尚未为任何基金建账。</translation>
    </message>
    <message>
        <source>Choose the fund…</source>
        <translation>选择基金…</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>正在读取文件…</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>导入文件</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>导入文件夹</translation>
    </message>
    <message>
        <source>Running the day-end…</source>
        <translation>正在运行日终…</translation>
    </message>
    <message>
        <source>Import the demo&apos;s corrected files</source>
        <translation>导入演示用的更正文件</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>No fund has work on this day.</source>
        <translation>当日没有需要处理的基金。</translation>
    </message>
    <message>
        <source>Submit the matches (%1)</source>
        <translation>提交一致项（%1）</translation>
    </message>
    <message>
        <source>Sign the matches (%1)</source>
        <translation>签发一致项（%1）</translation>
    </message>
    <message>
        <source>Files are in. Run the day-end (F5).</source>
        <translation>文件已到，请运行日终（F5）。</translation>
    </message>
    <message>
        <source>Fund-days that need a look: %1. Double-click one to see why.</source>
        <translation>有 %1 项需要处理，双击可查看原因。</translation>
    </message>
    <message>
        <source>Requests waiting under Approvals: %1.</source>
        <translation>“审批”中有 %1 项申请待处理。</translation>
    </message>
    <message>
        <source>Waiting for a supervisor to sign.</source>
        <translation>等待主管签发。</translation>
    </message>
    <message>
        <source>This is not a valuation day.</source>
        <translation>当日不是估值日。</translation>
    </message>
    <message>
        <source>Nothing is left to do on this day. Drop the next day&apos;s files on this window when they come.</source>
        <translation>当日工作已全部完成。次日文件到达后，拖入本窗口即可。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Filter (Ctrl+F)</source>
        <translation>筛选（Ctrl+F）</translation>
    </message>
    <message>
        <source>Export xlsx…</source>
        <translation>导出 xlsx…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>账簿</translation>
    </message>
    <message>
        <source>The valuation day before (Alt+Left)</source>
        <translation>上一估值日（Alt+←）</translation>
    </message>
    <message>
        <source>The valuation day after (Alt+Right)</source>
        <translation>下一估值日（Alt+→）</translation>
    </message>
    <message>
        <source>Business date</source>
        <translation>业务日期</translation>
    </message>
    <message>
        <source>Fictional. Act as:</source>
        <translation>演示数据纯属虚构。切换身份：</translation>
    </message>
    <message>
        <source>Trial book: nothing can be signed</source>
        <translation>试算账套：不能签发</translation>
    </message>
    <message>
        <source>%1 has rows of the same fund for %2, and they count too unless this file repeats them: withdraw it if this one takes its place</source>
        <translation>%1 中已有同一基金 %2 的数据，与本文件不重复的部分将一并记账；若本文件是用来取代它的，请将其撤回</translation>
    </message>
    <message>
        <source>the rows of the earlier %1 for other days, such as %2, still count: withdraw it if this one takes its place in full</source>
        <translation>旧的 %1 中其他日期（如 %2）的数据仍然有效；若本文件是整体取代，请将旧文件撤回</translation>
    </message>
    <message>
        <source>%1 has a like row dated %2, and both now count: withdraw it if the date was corrected</source>
        <translation>%1 中有一条日期为 %2 的相似记录，两条都将记账；若本次是更正日期，请将其撤回</translation>
    </message>
    <message>
        <source>%1 has come since with other rows for %2, and stays in force: withdraw it to go back</source>
        <translation>此后导入的 %1 含有 %2 的不同数据，且仍然有效；如需恢复，请将其撤回</translation>
    </message>
    <message>
        <source>Carried: %1</source>
        <translation>挂账：%1</translation>
    </message>
    <message>
        <source>%1 was last valued at %2. At %3 net assets change by %4, which is %5.</source>
        <translation>%1最近按 %2 估值；改为 %3 后资产净值变动 %4，即 %5。</translation>
    </message>
    <message>
        <source>The price is too large to book.</source>
        <translation>价格过大，无法记账。</translation>
    </message>
    <message>
        <source>the books are signed through %1: if these rows change a signed day, a supervisor must reopen it</source>
        <translation>账簿已签发至 %1；若这些数据改变了已签发的日期，须由主管重开</translation>
    </message>
    <message>
        <source>their price is %1 and ours is %2, yet the market values are the same: one of the two lines does not multiply out</source>
        <translation>管理人价格为 %1，我方为 %2，市值却相同：其中一方的数量乘价格不等于市值</translation>
    </message>
    <message>
        <source>the table says “%1”, and only one in yuan can be reviewed to the fen</source>
        <translation>表中注明“%1”，只有以元为单位的估值表才能复核到分</translation>
    </message>
    <message>
        <source>A request that would change this day of fund %1 is waiting under Approvals. It must be decided or taken back first.</source>
        <translation>基金 %1 在“审批”中有一项会改变当日账簿的申请，须先处理或撤回。</translation>
    </message>
    <message>
        <source>The titles differ: %1 and %2. Are they of one fund?</source>
        <translation>两张表的标题不同：%1 与 %2，请确认是同一只基金。</translation>
    </message>
    <message>
        <source>The books were up to date. Fund-days whose limits were tested: %1.</source>
        <translation>账簿已是最新，已重新检查 %1 个基金日的投资限制。</translation>
    </message>
    <message>
        <source>Run the day-end to test this day&apos;s limits.</source>
        <translation>请运行日终，以检查当日的投资限制。</translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation>第 %1 项</translation>
    </message>
    <message>
        <source>Tested on</source>
        <translation>检查日期</translation>
    </message>
    <message>
        <source>Breached</source>
        <translation>超标</translation>
    </message>
    <message>
        <source>Cannot evaluate</source>
        <translation>无法判断</translation>
    </message>
    <message>
        <source>Near the bound</source>
        <translation>预警</translation>
    </message>
    <message>
        <source>To attest</source>
        <translation>待确认</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>逾期未纠正</translation>
    </message>
    <message>
        <source>Not yet tested</source>
        <translation>尚未检查</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>条目</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>最接近者</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>界限</translation>
    </message>
    <message>
        <source>Use %</source>
        <translation>占用 %</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>计入数</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基数</translation>
    </message>
    <message>
        <source>The fund</source>
        <translation>本基金</translation>
    </message>
    <message>
        <source>May count</source>
        <translation>可能计入</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>首次超标</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>首日数值</translation>
    </message>
    <message>
        <source>Nature</source>
        <translation>性质</translation>
    </message>
    <message>
        <source>Cure by</source>
        <translation>调整期限</translation>
    </message>
    <message>
        <source>Days left</source>
        <translation>剩余交易日</translation>
    </message>
    <message>
        <source>Cured on</source>
        <translation>恢复日期</translation>
    </message>
    <message>
        <source>Passive, added to</source>
        <translation>被动，且有增持</translation>
    </message>
    <message>
        <source>To be confirmed</source>
        <translation>确认事项</translation>
    </message>
    <message>
        <source>Due on</source>
        <translation>到期日</translation>
    </message>
    <message>
        <source>Last confirmed</source>
        <translation>上次确认</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>核查情况</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>已到期</translation>
    </message>
    <message>
        <source>Attested</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Not yet due</source>
        <translation>未到期</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>交易前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>交易后</translation>
    </message>
    <message>
        <source>Would breach</source>
        <translation>将超标</translation>
    </message>
    <message>
        <source>Tested daily</source>
        <translation>每日检查</translation>
    </message>
    <message>
        <source>Attested every %1</source>
        <translation>每%1确认</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>截止日</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>As its agreement says</source>
        <translation>依各基金协议</translation>
    </message>
    <message>
        <source>(nobody)</source>
        <translation>（空名单）</translation>
    </message>
    <message>
        <source>Sent on %1</source>
        <translation>%1 发来</translation>
    </message>
    <message>
        <source>Daily supervision report</source>
        <translation>投资监督日报</translation>
    </message>
    <message>
        <source>We see only the funds in our custody.</source>
        <translation>仅统计由我行托管的基金。</translation>
    </message>
    <message>
        <source>Funds: %1, of which not yet tested: %2. Breaches standing: %3, of which overdue: %4.</source>
        <translation>基金 %1 只，其中 %2 只尚未检查；未恢复的超标 %3 项，其中逾期 %4 项。</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>超标记录</translation>
    </message>
    <message>
        <source>Limits that need a look</source>
        <translation>需要关注的限制</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>合规</translation>
    </message>
    <message>
        <source>Not in force</source>
        <translation>不适用</translation>
    </message>
    <message>
        <source>None after correction</source>
        <translation>更正后未超标</translation>
    </message>
    <message>
        <source>Cured late</source>
        <translation>逾期恢复</translation>
    </message>
    <message>
        <source>Cured</source>
        <translation>已恢复</translation>
    </message>
    <message>
        <source>Active</source>
        <comment>the cause of a breach</comment>
        <translation>主动超标</translation>
    </message>
    <message>
        <source>Passive</source>
        <translation>被动超标</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1天</translation>
    </message>
    <message>
        <source>None allowed</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the items of a list</comment>
        <translation>、</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a bound and when it applies</comment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Missing: %1</source>
        <translation>缺少：%1</translation>
    </message>
    <message>
        <source>The portfolio is still being built up</source>
        <translation>建仓期内</translation>
    </message>
    <message>
        <source>Exempt in and around an open period</source>
        <translation>开放期及其前后豁免</translation>
    </message>
    <message>
        <source>Exempt during heavy redemptions</source>
        <translation>大额赎回期间豁免</translation>
    </message>
    <message>
        <source>Its condition is not met</source>
        <translation>未满足适用条件</translation>
    </message>
    <message>
        <source>%1: %2 yuan, where none is allowed.</source>
        <translation>%1：%2 元，属禁止范围。</translation>
    </message>
    <message>
        <source>%1: %2, against %3.</source>
        <translation>%1：%2，界限为 %3。</translation>
    </message>
    <message>
        <source>%1: %2 over %3 is %4, against %5.</source>
        <translation>%1：%2 ÷ %3 = %4，界限为 %5。</translation>
    </message>
    <message>
        <source>Active: without the manager&apos;s trades, placements and settlements of the day it would have been %1, and held.</source>
        <translation>主动超标：剔除管理人当日的交易、新增存款回购和交易交收后为 %1，未超出界限。</translation>
    </message>
    <message>
        <source>Active: without the manager&apos;s trades, placements and settlements of the day it would have been %1, and they made it worse.</source>
        <translation>主动超标：剔除管理人当日的交易、新增存款回购和交易交收后为 %1，这些操作加重了超标。</translation>
    </message>
    <message>
        <source>Active: the limit came into force or tightened that day, as the manager knew it would.</source>
        <translation>主动超标：该限制按基金自身的日程于当日生效或收紧，管理人事先可知。</translation>
    </message>
    <message>
        <source>Passive: without the manager&apos;s trades, placements and settlements of the day it would have been %1, and they made it no worse.</source>
        <translation>被动超标：剔除管理人当日的交易、新增存款回购和交易交收后为 %1，这些操作没有加重超标。</translation>
    </message>
    <message>
        <source>Corrected input shows no breach beginning on this day.</source>
        <translation>按更正后的数据，当日没有新发生超标。</translation>
    </message>
    <message>
        <source>Cured on %1.</source>
        <translation>已于 %1 恢复。</translation>
    </message>
    <message>
        <source>It was to be cured by %1.</source>
        <translation>应于 %1 前调整完毕。</translation>
    </message>
    <message>
        <source>To be cured by %1. Trading days left: %2.</source>
        <translation>应于 %1 前调整完毕，还剩 %2 个交易日。</translation>
    </message>
    <message>
        <source>The calendar does not reach its cure date.</source>
        <translation>日历尚未涵盖其调整期限。</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>attribute, comparison, value</comment>
        <translation>%1%2%3</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>holdings and their conditions</comment>
        <translation>%2的%1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1的%2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>a measure of holdings</comment>
        <translation>%2的%1</translation>
    </message>
    <message>
        <source>%1, less %2</source>
        <translation>%1，扣除%2后</translation>
    </message>
    <message>
        <source>in open periods</source>
        <translation>开放期内</translation>
    </message>
    <message>
        <source>in closed periods</source>
        <translation>封闭期内</translation>
    </message>
    <message>
        <source>while the top ten holders have over %1</source>
        <translation>前十名持有人占比超过%1时</translation>
    </message>
    <message>
        <source>while it has %1</source>
        <translation>持有%1时</translation>
    </message>
    <message>
        <source>once a pool has been given</source>
        <translation>已提供品种池时</translation>
    </message>
    <message>
        <source> or </source>
        <translation>或</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>a percentage of a base</comment>
        <translation>%2的%1</translation>
    </message>
    <message>
        <source> and </source>
        <translation>且</translation>
    </message>
    <message>
        <source>A passive breach has no deadline, but nothing may be added.</source>
        <translation>被动超标不设调整期限，但不得主动新增。</translation>
    </message>
    <message>
        <source>A passive breach must be cured within %1.</source>
        <translation>被动超标的，应在%1内调整。</translation>
    </message>
    <message>
        <source>After a downgrade it must be sold within %1 of the rating report.</source>
        <translation>评级下调的，应在评级报告发布后%1内全部卖出。</translation>
    </message>
    <message>
        <source>What comes by conversion must be sold within %1 of becoming tradable.</source>
        <translation>因转股等取得的，应在可交易后%1内卖出。</translation>
    </message>
    <message>
        <source>There is no cure period.</source>
        <translation>不设调整期。</translation>
    </message>
    <message>
        <source>Not allowed: %1</source>
        <translation>禁止：%1</translation>
    </message>
    <message>
        <source>Not allowed %1: %2</source>
        <translation>%1禁止：%2</translation>
    </message>
    <message>
        <source>%1 held by %2</source>
        <translation>%2持有的%1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>不低于%1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>不超过%1</translation>
    </message>
    <message>
        <source>%1, </source>
        <comment>the grouping, before the bound</comment>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>what is limited, and its bound</comment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>any %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 either side of any %2</source>
        <translation>%2前后各%1</translation>
    </message>
    <message>
        <source>heavy redemptions</source>
        <translation>大额赎回期间</translation>
    </message>
    <message>
        <source>It does not apply during %1.</source>
        <translation>%1不受此限。</translation>
    </message>
    <message>
        <source>“%1” cannot be read; it should be like: %2</source>
        <translation>无法识别“%1”，应形如：%2</translation>
    </message>
    <message>
        <source>it does not go with: %2</source>
        <translation>不能与此同时使用：%2</translation>
    </message>
    <message>
        <source>this is not TOML (%2)</source>
        <translation>不是有效的 TOML（%2）</translation>
    </message>
    <message>
        <source>the id “%1” is taken by another limit or attestation</source>
        <translation>编号“%1”已被其他限制或确认事项使用</translation>
    </message>
    <message>
        <source>this is not a table of securities, facts, lists or periods</source>
        <translation>这不是证券资料、基础资料、名单或开放期表</translation>
    </message>
    <message>
        <source>A consent is recorded with its papers: attach them.</source>
        <translation>登记同意事项须附上相关材料。</translation>
    </message>
    <message>
        <source>%1 has not come yet.</source>
        <translation>%1 尚未到来。</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>限制 %1</translation>
    </message>
    <message>
        <source>working days</source>
        <translation>工作日口径</translation>
    </message>
    <message>
        <source>bonds in limits</source>
        <translation>限制中的债券金额</translation>
    </message>
    <message>
        <source>terms file</source>
        <translation>条款文件</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>With accrued interest</source>
        <translation>含应计利息</translation>
    </message>
    <message>
        <source>Without accrued interest</source>
        <translation>不含应计利息</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translation>基础资料</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>名单</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>附件</translation>
    </message>
    <message>
        <source>Attestation</source>
        <translation>定期确认</translation>
    </message>
    <message>
        <source>Breach found</source>
        <translation>发现超标</translation>
    </message>
    <message>
        <source>Breach cured</source>
        <translation>超标已恢复</translation>
    </message>
    <message>
        <source>Cause overruled</source>
        <translation>改判超标性质</translation>
    </message>
    <message>
        <source>Clauses confirmed: %1</source>
        <translation>确认 %1 项条款</translation>
    </message>
    <message>
        <source>Double-click a request to see all of it</source>
        <translation>双击可查看申请的全部内容</translation>
    </message>
    <message>
        <source>From a terms file…</source>
        <translation>从条款文件读取…</translation>
    </message>
    <message>
        <source>A new terms file</source>
        <translation>新的条款文件</translation>
    </message>
    <message>
        <source>All funds</source>
        <translation>全部基金</translation>
    </message>
    <message>
        <source>Fees and valuation</source>
        <translation>费用与估值</translation>
    </message>
    <message>
        <source>Investment limits</source>
        <translation>投资限制</translation>
    </message>
    <message>
        <source>Save the template as a file…</source>
        <translation>导出条款模板…</translation>
    </message>
    <message>
        <source>Add a limit…</source>
        <translation>新增限制…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Add a limit</source>
        <translation>新增限制</translation>
    </message>
    <message>
        <source>Change a limit</source>
        <translation>修改限制</translation>
    </message>
    <message>
        <source>Its number in the agreement&apos;s list of limits, if it has one</source>
        <translation>在协议投资组合限制中的序号，没有则留空</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>计量对象</translation>
    </message>
    <message>
        <source>Grouped</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>None: nothing of it is allowed</source>
        <translation>无：完全禁止</translation>
    </message>
    <message>
        <source>As a share of</source>
        <translation>基数</translation>
    </message>
    <message>
        <source>Bound, in % or days</source>
        <translation>界限（% 或天）</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>豁免</translation>
    </message>
    <message>
        <source>Warn at % of the bound</source>
        <translation>预警线（界限的 %）</translation>
    </message>
    <message>
        <source>No cure period</source>
        <translation>不设调整期</translation>
    </message>
    <message>
        <source>No new purchases</source>
        <translation>不得新增</translation>
    </message>
    <message>
        <source>Cure within</source>
        <translation>限期调整</translation>
    </message>
    <message>
        <source>After a downgrade, sell within</source>
        <translation>评级下调后限期卖出</translation>
    </message>
    <message>
        <source>Once tradable, sell within</source>
        <translation>可交易后限期卖出</translation>
    </message>
    <message>
        <source>Passive breach</source>
        <translation>被动超标时</translation>
    </message>
    <message>
        <source>During the build-up</source>
        <translation>建仓期内</translation>
    </message>
    <message>
        <source>During heavy redemptions</source>
        <translation>大额赎回期间</translation>
    </message>
    <message>
        <source>Remove a limit</source>
        <translation>删除限制</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>筛选条件</translation>
    </message>
    <message>
        <source>Only holdings that meet all of these count.</source>
        <translation>只计入同时满足以下条件的持仓。</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>加</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>减</translation>
    </message>
    <message>
        <source>Narrow it…</source>
        <translation>添加条件…</translation>
    </message>
    <message>
        <source>With a pool</source>
        <translation>有品种池时</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>不超过</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>不低于</translation>
    </message>
    <message>
        <source>At any time</source>
        <translation>任何时候</translation>
    </message>
    <message>
        <source>Open period</source>
        <translation>开放期</translation>
    </message>
    <message>
        <source>Closed period</source>
        <translation>封闭期</translation>
    </message>
    <message>
        <source>Top ten over, %</source>
        <translation>前十名占比超过 %</translation>
    </message>
    <message>
        <source>Whatever it holds</source>
        <translation>不论持仓</translation>
    </message>
    <message>
        <source>and either side of it</source>
        <translation>及其前后各</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>The nearest each day, %1</source>
        <translation>每日最接近者的%1</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>As first recorded, before a correction: %1</source>
        <translation>更正前首次记录：%1</translation>
    </message>
    <message>
        <source>%1 ruled it %2: %3</source>
        <translation>%1 改判为%2：%3</translation>
    </message>
    <message>
        <source>The manager added to it on %1.</source>
        <translation>管理人于 %1 继续增持。</translation>
    </message>
    <message>
        <source>Rule it %1…</source>
        <translation>改判为%1…</translation>
    </message>
    <message>
        <source>Holdings on the first day</source>
        <translation>首日持仓</translation>
    </message>
    <message>
        <source>That day&apos;s trades</source>
        <translation>当日交易</translation>
    </message>
    <message>
        <source>As first recorded</source>
        <translation>首次记录</translation>
    </message>
    <message>
        <source>Overrule the cause</source>
        <translation>改判超标性质</translation>
    </message>
    <message>
        <source>The fund holds nothing that this limit counts.</source>
        <translation>本基金没有计入此项限制的持仓。</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>投资监督</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>日报 PDF…</translation>
    </message>
    <message>
        <source>Report as xlsx…</source>
        <translation>日报 xlsx…</translation>
    </message>
    <message>
        <source>This fund&apos;s limits</source>
        <translation>单只基金</translation>
    </message>
    <message>
        <source>Attestations</source>
        <translation>定期确认</translation>
    </message>
    <message>
        <source>No limit was breached in the year to this day.</source>
        <translation>截至当日的一年内没有超标记录。</translation>
    </message>
    <message>
        <source>These are the limits as last tested, for %1. Run the day-end (F5) to bring them up to date.</source>
        <translation>以下为 %1 最近一次检查的结果，请运行日终（F5）更新。</translation>
    </message>
    <message>
        <source>No open period is on record, so the fund is taken to be closed. Add its periods under Reference data.</source>
        <translation>尚未登记任何开放期，按封闭期处理。请在“基础资料”中登记。</translation>
    </message>
    <message>
        <source>Checked through</source>
        <translation>核查截止日</translation>
    </message>
    <message>
        <source>What was checked, and what was found</source>
        <translation>核查了什么，结果如何</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>交易试算…</translation>
    </message>
    <message>
        <source>Attest…</source>
        <translation>确认…</translation>
    </message>
    <message>
        <source>Limits that it would breach: %1.</source>
        <translation>将导致 %1 项限制超标。</translation>
    </message>
    <message>
        <source>It would breach no limit that can be evaluated.</source>
        <translation>不会违反任何可判断的限制。</translation>
    </message>
    <message>
        <source>Limits that it moves and that cannot be evaluated: %1.</source>
        <translation>另有 %1 项受影响的限制无法判断。</translation>
    </message>
    <message>
        <source>Cash would be %1 short.</source>
        <translation>现金将缺 %1。</translation>
    </message>
    <message>
        <source>the holding</source>
        <translation>持仓数量</translation>
    </message>
    <message>
        <source>cash</source>
        <translation>现金</translation>
    </message>
    <message>
        <source>The most at this price is %1, set by %2.</source>
        <translation>按此价格，数量最多为 %1（未按整手取整），取决于：%2。</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>交易试算</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>试算</translation>
    </message>
    <message>
        <source>As if dealt and settled at the close of %1. Nothing is booked.</source>
        <translation>假设在 %1 收盘时成交并交收，不会记账。</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>交易</translation>
    </message>
    <message>
        <source>Bid in a share offer</source>
        <translation>新股申购</translation>
    </message>
    <message>
        <source>In yuan; clean, for a bond</source>
        <translation>人民币元；债券填净价</translation>
    </message>
    <message>
        <source>Settlement method</source>
        <translation>结算方式</translation>
    </message>
    <message>
        <source>The limits that the trade moves appear here.</source>
        <translation>受该笔交易影响的限制将显示在这里。</translation>
    </message>
    <message>
        <source>Test a valuation table against limits</source>
        <translation>按投资限制检查估值表</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>A table does not show issuers, kinds of bond or ratings: a securities table lets more limits be evaluated. Nothing is stored.</source>
        <translation>估值表中没有发行人、债券类别和评级；提供证券资料表可判断更多限制。不会保存任何数据。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>所处期间</translation>
    </message>
    <message>
        <source>Breached: %1. Cannot evaluate: %2. Double-click a limit to see the holdings behind it.</source>
        <translation>超标 %1 项，无法判断 %2 项。双击可查看相关持仓。</translation>
    </message>
    <message>
        <source>Test a valuation table against limits…</source>
        <translation>按投资限制检查估值表…</translation>
    </message>
    <message>
        <source>Record a fact</source>
        <translation>登记基础资料</translation>
    </message>
    <message>
        <source>Rating agency</source>
        <translation>评级机构</translation>
    </message>
    <message>
        <source>The institution&apos;s full name</source>
        <translation>机构全称</translation>
    </message>
    <message>
        <source>Its code, or part of its name</source>
        <translation>代码或名称的一部分</translation>
    </message>
    <message>
        <source>Record a list</source>
        <translation>登记名单</translation>
    </message>
    <message>
        <source>For</source>
        <translation>适用于</translation>
    </message>
    <message>
        <source>All funds of %1</source>
        <translation>%1的全部基金</translation>
    </message>
    <message>
        <source>Sent on</source>
        <translation>发来日期</translation>
    </message>
    <message>
        <source>We confirmed it on</source>
        <translation>我行确认日期</translation>
    </message>
    <message>
        <source>The day it is approved, unless given</source>
        <translation>留空则为批准之日</translation>
    </message>
    <message>
        <source>The whole list, a name or a security&apos;s code a line. A counterparty&apos;s settlement method may be pasted beside it, from a spreadsheet&apos;s next column.</source>
        <translation>完整名单，每行一个名称或证券代码。交易对手的结算方式可从表格的相邻列一并粘贴。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名单内容</translation>
    </message>
    <message>
        <source>Record an open period</source>
        <translation>登记开放期</translation>
    </message>
    <message>
        <source>Record our consent</source>
        <translation>登记我行同意事项</translation>
    </message>
    <message>
        <source>Security or institution</source>
        <translation>证券或机构</translation>
    </message>
    <message>
        <source>We consented on</source>
        <translation>同意日期</translation>
    </message>
    <message>
        <source>For deals through</source>
        <translation>适用交易截止日</translation>
    </message>
    <message>
        <source>Issuers, ratings and sizes</source>
        <translation>发行人、评级与规模</translation>
    </message>
    <message>
        <source>Our consents</source>
        <translation>我行同意事项</translation>
    </message>
    <message>
        <source>A later entry takes over from its date. A mistake is revoked under Approvals.</source>
        <translation>新记录自其生效日起取代旧记录；录错的请在“审批”中撤销。</translation>
    </message>
    <message>
        <source>Nothing has been approved yet. Add an entry, or import a table.</source>
        <translation>还没有已批准的记录。请新增或导入表格。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>新增…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>，以及</translation>
    </message>
    <message>
        <source>%1 (overruled)</source>
        <translation>%1（改判）</translation>
    </message>
    <message>
        <source>Would worsen</source>
        <translation>加重超标</translation>
    </message>
    <message>
        <source>Officer: ____________    Supervisor: ____________</source>
        <translation>经办：____________&#x3000;&#x3000;主管：____________</translation>
    </message>
    <message>
        <source>No longer applies</source>
        <translation>不再适用</translation>
    </message>
    <message>
        <source>It ended on %1, when the limit changed or ceased to apply.</source>
        <translation>因限制变更或不再适用，于 %1 结束。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Before the change</source>
        <translation>变更前</translation>
    </message>
    <message>
        <source>After the change</source>
        <translation>变更后</translation>
    </message>
    <message>
        <source>Attached: %1</source>
        <translation>查看附件：%1</translation>
    </message>
    <message>
        <source>Share %</source>
        <translation>占比 %</translation>
    </message>
    <message>
        <source>Opens on</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>This fund is open every day. Choose one that opens periodically.</source>
        <translation>该基金每日开放，请选择定期开放的基金。</translation>
    </message>
    <message>
        <source>Past due</source>
        <translation>已逾期</translation>
    </message>
    <message>
        <source>Due today</source>
        <translation>今日到期</translation>
    </message>
    <message>
        <source>Due soon</source>
        <translation>即将到期</translation>
    </message>
    <message>
        <source>A correction did away with the matter.</source>
        <translation>数据更正后，该事项已不存在。</translation>
    </message>
    <message>
        <source>Reply by %1.</source>
        <translation>回函期限 %1。</translation>
    </message>
    <message>
        <source>To be corrected by %1.</source>
        <translation>纠正日期 %1。</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>文号</translation>
    </message>
    <message>
        <source>Matter</source>
        <translation>事由</translation>
    </message>
    <message>
        <source>Reply by</source>
        <translation>回函期限</translation>
    </message>
    <message>
        <source>Correct by</source>
        <translation>纠正期限</translation>
    </message>
    <message>
        <source>Reported to the CSRC</source>
        <translation>已报告证监会</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>环节</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>责任方</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>待办事项</translation>
    </message>
    <message>
        <source>Custodian</source>
        <translation>托管人</translation>
    </message>
    <message>
        <source>Our books show it cured on %1.</source>
        <translation>我方账簿显示已于 %1 纠正。</translation>
    </message>
    <message>
        <source>Our books show it still standing at the close of %1.</source>
        <translation>我方账簿显示，截至 %1 日终尚未纠正。</translation>
    </message>
    <message>
        <source>%1 (the agreement is silent)</source>
        <translation>%1（协议未约定）</translation>
    </message>
    <message>
        <source>%1 (must report, clause %2)</source>
        <translation>%1（应当报告，协议 %2）</translation>
    </message>
    <message>
        <source>%1 (may report, clause %2)</source>
        <translation>%1（有权报告，协议 %2）</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>办理经过</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>To send</source>
        <translation>待发出</translation>
    </message>
    <message>
        <source>Awaiting a reply</source>
        <translation>待回函</translation>
    </message>
    <message>
        <source>Awaiting the cure</source>
        <translation>待纠正</translation>
    </message>
    <message>
        <source>Awaiting the custodian&apos;s answer</source>
        <translation>待托管人答复</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>已答复</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>已办结</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>已作废</translation>
    </message>
    <message>
        <source>Breach of a limit</source>
        <translation>投资超标</translation>
    </message>
    <message>
        <source>Refused instruction</source>
        <translation>拒绝执行指令</translation>
    </message>
    <message>
        <source>Other finding</source>
        <translation>其他发现</translation>
    </message>
    <message>
        <source>From the manager</source>
        <translation>管理人来函</translation>
    </message>
    <message>
        <source>Edit the draft</source>
        <translation>编辑草稿</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>Record the sending</source>
        <translation>登记发出</translation>
    </message>
    <message>
        <source>Acknowledge receipt</source>
        <translation>签收</translation>
    </message>
    <message>
        <source>Manager&apos;s reply</source>
        <translation>管理人回函</translation>
    </message>
    <message>
        <source>Ask for more time</source>
        <translation>申请延期</translation>
    </message>
    <message>
        <source>Grant more time</source>
        <translation>同意延期</translation>
    </message>
    <message>
        <source>Refuse more time</source>
        <translation>不同意延期</translation>
    </message>
    <message>
        <source>Written reminder</source>
        <translation>书面催办</translation>
    </message>
    <message>
        <source>Telephone reminder</source>
        <translation>电话提醒</translation>
    </message>
    <message>
        <source>Internal note</source>
        <translation>内部备注</translation>
    </message>
    <message>
        <source>Shared attachment</source>
        <translation>共享附件</translation>
    </message>
    <message>
        <source>Report to the CSRC</source>
        <translation>报告证监会</translation>
    </message>
    <message>
        <source>Decide not to report</source>
        <translation>决定不报告</translation>
    </message>
    <message>
        <source>Report the outcome</source>
        <translation>报告纠正结果</translation>
    </message>
    <message>
        <source>Close on recheck</source>
        <translation>复查办结</translation>
    </message>
    <message>
        <source>Close on other evidence</source>
        <translation>凭其他证据办结</translation>
    </message>
    <message>
        <source>Custodian&apos;s answer</source>
        <translation>托管人答复</translation>
    </message>
    <message>
        <source>Not corrected in time</source>
        <translation>未在限期内纠正</translation>
    </message>
    <message>
        <source>Major violation</source>
        <translation>重大违规</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>拒绝或阻挠监督</translation>
    </message>
    <message>
        <source>Unlawful trade</source>
        <translation>已生效的违规交易</translation>
    </message>
    <message>
        <source>Unlawful instruction</source>
        <translation>违规指令</translation>
    </message>
    <message>
        <source>Correction notice</source>
        <translation>限期纠正通知</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1（非强制）</translation>
    </message>
    <message>
        <source>Issue a notice</source>
        <translation>发起通知</translation>
    </message>
    <message>
        <source>Send the notice</source>
        <translation>发出通知</translation>
    </message>
    <message>
        <source>Reply in writing</source>
        <translation>书面回函</translation>
    </message>
    <message>
        <source>Decide on more time</source>
        <translation>答复延期申请</translation>
    </message>
    <message>
        <source>Put it right</source>
        <translation>完成纠正</translation>
    </message>
    <message>
        <source>Waiting for my signature</source>
        <translation>待我签批</translation>
    </message>
    <message>
        <source>It is no longer a draft, and cannot be changed.</source>
        <translation>已不是草稿，不能再修改。</translation>
    </message>
    <message>
        <source>It has not been submitted for signing.</source>
        <translation>尚未提交签发。</translation>
    </message>
    <message>
        <source>A supervisor must sign it before it is sent.</source>
        <translation>须经主管签发后才能发出。</translation>
    </message>
    <message>
        <source>It has not been sent yet.</source>
        <translation>通知尚未发出。</translation>
    </message>
    <message>
        <source>This step has already been taken.</source>
        <translation>这一步已经办理过。</translation>
    </message>
    <message>
        <source>The case is closed.</source>
        <translation>该事项已经办结或作废。</translation>
    </message>
    <message>
        <source>That step belongs to a notice in the other direction.</source>
        <translation>这一步不适用于此方向的通知。</translation>
    </message>
    <message>
        <source>The manager has not asked for more time.</source>
        <translation>管理人没有申请延期。</translation>
    </message>
    <message>
        <source>A request for more time is already waiting.</source>
        <translation>已有一项延期申请待答复。</translation>
    </message>
    <message>
        <source>The reply has come, or is not yet late.</source>
        <translation>已收到回函，或回函尚未逾期。</translation>
    </message>
    <message>
        <source>Our books do not show it standing at the close of its deadline.</source>
        <translation>我方账簿未显示该事项在限期届满时仍未纠正。</translation>
    </message>
    <message>
        <source>The agreement says that this must be reported.</source>
        <translation>按协议约定，此事项应当报告。</translation>
    </message>
    <message>
        <source>Nothing has been reported, so there is no outcome to report.</source>
        <translation>此前没有报告，无须报告结果。</translation>
    </message>
    <message>
        <source>The case must be closed before its outcome is reported.</source>
        <translation>须先办结，再报告结果。</translation>
    </message>
    <message>
        <source>Our books do not show the cure. A supervisor may close it on other evidence.</source>
        <translation>我方账簿尚未显示已纠正；主管可凭其他证据办结。</translation>
    </message>
    <message>
        <source>We must answer it first.</source>
        <translation>须先作出答复。</translation>
    </message>
    <message>
        <source>Its deadline, %1, has passed. Return it for a new one, or discard it if it is signed.</source>
        <translation>限期 %1 已过。请退回重定限期；已签发的只能作废。</translation>
    </message>
    <message>
        <source>Letter template changed</source>
        <translation>已修改函件模板</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>限期纠正</translation>
    </message>
    <message>
        <source>Its notice…</source>
        <translation>对应通知…</translation>
    </message>
    <message>
        <source>Export the case…</source>
        <translation>导出案卷…</translation>
    </message>
    <message>
        <source>Save the papers…</source>
        <translation>保存附件…</translation>
    </message>
    <message>
        <source>Mail draft…</source>
        <translation>邮件草稿…</translation>
    </message>
    <message>
        <source>Both the custodian and the manager can see this.</source>
        <translation>托管人和管理人双方均可见。</translation>
    </message>
    <message>
        <source>The manager cannot see this.</source>
        <translation>管理人不可见。</translation>
    </message>
    <message>
        <source>The letter is numbered and signed in your name, and cannot be changed afterwards.</source>
        <translation>函件将编号并以您的名义签署，此后不能修改。</translation>
    </message>
    <message>
        <source>From now on the manager&apos;s liaison can see the notice.</source>
        <translation>登记后，管理人联络人即可看到该通知。</translation>
    </message>
    <message>
        <source>How it was sent</source>
        <translation>发送方式</translation>
    </message>
    <message>
        <source>Sent out on</source>
        <translation>发出日期</translation>
    </message>
    <message>
        <source>Received on</source>
        <translation>收到日期</translation>
    </message>
    <message>
        <source>Why it happened, and what will be done</source>
        <translation>原因及纠正安排</translation>
    </message>
    <message>
        <source>It will be corrected by</source>
        <translation>承诺纠正日期</translation>
    </message>
    <message>
        <source>New deadline</source>
        <translation>新的期限</translation>
    </message>
    <message>
        <source>This moves the notice&apos;s deadline. It does not lengthen the agreement&apos;s cure period.</source>
        <translation>只变更本通知的限期，不延长协议约定的调整期。</translation>
    </message>
    <message>
        <source>Who was called, and what was said</source>
        <translation>联系人及通话内容</translation>
    </message>
    <message>
        <source>Our books show the cure.</source>
        <translation>我方账簿显示已经纠正。</translation>
    </message>
    <message>
        <source>The evidence</source>
        <translation>所依据的证据</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>事实</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>报告事由</translation>
    </message>
    <message>
        <source>New notice</source>
        <translation>新建通知</translation>
    </message>
    <message>
        <source>Record the manager&apos;s notice</source>
        <translation>登记管理人来函</translation>
    </message>
    <message>
        <source>Notify the custodian</source>
        <translation>致函托管人</translation>
    </message>
    <message>
        <source>Letter templates</source>
        <translation>函件模板</translation>
    </message>
    <message>
        <source>The title, the addressee, and then a paragraph a line. Letters already signed do not change. These are filled in: %1</source>
        <translation>第一行为标题，第二行为主送单位，其后每行一段。已签发的函件不受影响。可用的占位符：%1</translation>
    </message>
    <message>
        <source>Restore the original</source>
        <translation>恢复默认</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Open cases</source>
        <translation>未办结</translation>
    </message>
    <message>
        <source>Search numbers, facts and replies</source>
        <translation>搜索文号、事实和回函</translation>
    </message>
    <message>
        <source>There are no notices. A breach or a NAV error drafts one.</source>
        <translation>还没有通知。出现超标或净值差错时会自动生成草稿。</translation>
    </message>
    <message>
        <source>No notice matches.</source>
        <translation>没有符合条件的通知。</translation>
    </message>
    <message>
        <source>The first %1 are shown. Search to find others.</source>
        <translation>仅显示前 %1 条，其余请用搜索查找。</translation>
    </message>
    <message>
        <source>Nothing is due.</source>
        <translation>没有待办事项。</translation>
    </message>
    <message>
        <source>To do as of %1: %2. Double-click one to deal with it.</source>
        <translation>截至 %1 的待办事项共 %2 项，双击即可办理。</translation>
    </message>
    <message>
        <source>The day-end is done.</source>
        <translation>当日日终已完成。</translation>
    </message>
    <message>
        <source>A supervisor must report to the CSRC by %1</source>
        <translation>须由主管于 %1 前报告证监会</translation>
    </message>
    <message>
        <source>Drafted</source>
        <translation>起草</translation>
    </message>
    <message>
        <source>The reply promises %1, which is after the deadline. Only a grant of more time moves that.</source>
        <translation>回函承诺 %1 纠正，已晚于限期。限期须经同意延期方可变更。</translation>
    </message>
    <message>
        <source>Internal papers</source>
        <translation>内部附件</translation>
    </message>
    <message>
        <source>What you have typed will be lost.</source>
        <translation>已输入的内容将丢失。</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made.</source>
        <translation>今日备份未能完成。</translation>
    </message>
    <message>
        <source>Rows copied and found equal: %1.</source>
        <translation>已复制 %1 行，逐行核对一致。</translation>
    </message>
    <message>
        <source>Signer&apos;s key</source>
        <translation>签发人公钥</translation>
    </message>
    <message>
        <source>Head of the audit chain</source>
        <translation>审计链头</translation>
    </message>
    <message>
        <source>Books, vouchers and other records</source>
        <translation>账册、凭证及其他记录</translation>
    </message>
    <message>
        <source>Major contracts</source>
        <translation>重大合同</translation>
    </message>
    <message>
        <source>Liquidation records</source>
        <translation>清算账册及文件</translation>
    </message>
    <message>
        <source>Locked until %1</source>
        <translation>锁定至 %1</translation>
    </message>
    <message>
        <source>Temporary password</source>
        <translation>临时密码</translation>
    </message>
    <message>
        <source>Server account</source>
        <translation>数据库账号</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>使用方</translation>
    </message>
    <message>
        <source>KiB</source>
        <translation>大小（KiB）</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>在存</translation>
    </message>
    <message>
        <source>Head only</source>
        <translation>仅存链头</translation>
    </message>
    <message>
        <source>Kept for at least</source>
        <translation>至少保管</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>起算点</translation>
    </message>
    <message>
        <source>Nothing may go until after</source>
        <translation>此日及之前不得销毁</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 年</translation>
    </message>
    <message>
        <source>%1 years (the agreement gives no number)</source>
        <translation>%1 年（协议未写明年限）</translation>
    </message>
    <message>
        <source>The day of the record</source>
        <translation>记录形成之日</translation>
    </message>
    <message>
        <source>The end of the fund contract</source>
        <translation>基金合同终止之日</translation>
    </message>
    <message>
        <source>The period has not begun</source>
        <translation>尚未起算</translation>
    </message>
    <message>
        <source>The chain lacks the head %1: it has been cut short or made anew.</source>
        <translation>审计链中没有链头 %1：链已被截短或重做。</translation>
    </message>
    <message>
        <source>The signature on %1 is missing or false, or the book no longer says what was signed.</source>
        <translation>%1 的签名缺失或不实，或者账套内容已与签名时不同。</translation>
    </message>
    <message>
        <source>Row %1 of table %2</source>
        <translation>%2 表的记录 %1</translation>
    </message>
    <message>
        <source>Audit record %1</source>
        <translation>第 %1 号审计记录</translation>
    </message>
    <message>
        <source>%1 was not put there by Tuoguan.</source>
        <translation>%1 不是本程序写入的。</translation>
    </message>
    <message>
        <source>%1 has been removed.</source>
        <translation>%1 已被删除。</translation>
    </message>
    <message>
        <source>%1 has been altered or moved.</source>
        <translation>%1 已被改动或调换。</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>不通过</translation>
    </message>
    <message>
        <source>The signature</source>
        <translation>数字签名</translation>
    </message>
    <message>
        <source>The terms and inputs are those signed</source>
        <translation>条款和输入与签名时一致</translation>
    </message>
    <message>
        <source>The stored books are those signed</source>
        <translation>所存账簿与签名时一致</translation>
    </message>
    <message>
        <source>Run again, every entry and figure is the same</source>
        <translation>重算的每笔分录和每个数字均相同</translation>
    </message>
    <message>
        <source>It could not be run.</source>
        <translation>无法重算。</translation>
    </message>
    <message>
        <source>The audit chain is whole, and every record and signature agrees with it.</source>
        <translation>审计链完整，每条记录和每个签名均与之相符。</translation>
    </message>
    <message>
        <source>The book has been changed from outside, or is damaged. Faults: %1.</source>
        <translation>账套被外部改动过，或已损坏。共 %1 处问题。</translation>
    </message>
    <message>
        <source>%1 is proved. Hold the signer&apos;s key against the one on the confirmation.</source>
        <translation>%1 验证通过。请再将签发人公钥与确认函上的核对。</translation>
    </message>
    <message>
        <source>%1 is not proved.</source>
        <translation>%1 验证不通过。</translation>
    </message>
    <message>
        <source>Backed up to %1, and checked.</source>
        <translation>已备份到 %1，并已校验。</translation>
    </message>
    <message>
        <source>Backed up to %1, but the book does not verify. Tell an administrator.</source>
        <translation>已备份到 %1，但账套校验不通过，请告知管理员。</translation>
    </message>
    <message>
        <source>it concerns fund %1, which is not among yours</source>
        <translation>涉及基金 %1，不在您的分管范围内</translation>
    </message>
    <message>
        <source>A server&apos;s address is like postgresql://account@host:5432/database.</source>
        <translation>服务器地址的格式为 postgresql://账号@主机:5432/数据库。</translation>
    </message>
    <message>
        <source>An address must not hold a password. Put it in PGPASSWORD or ~/.pgpass.</source>
        <translation>地址中不得含有密码，请放在 PGPASSWORD 或 ~/.pgpass 中。</translation>
    </message>
    <message>
        <source>Another desk has been writing for a long time. Nothing was changed: try again.</source>
        <translation>另一台工作站写入时间过长。未作任何更改，请重试。</translation>
    </message>
    <message>
        <source>No connection to the server could be made: %1</source>
        <translation>无法连接服务器，未作任何更改。请检查网络、地址和账号密码。详情：%1</translation>
    </message>
    <message>
        <source>The connection to the server was lost, and this step was not saved. Try it again.</source>
        <translation>与服务器的连接中断，这一步未保存，请重试。</translation>
    </message>
    <message>
        <source>The connection to the server was lost while saving. The step was saved whole or not at all: when the server is back, look before you repeat it.</source>
        <translation>保存时与服务器的连接中断。这一步要么已完整保存，要么完全没有保存：服务器恢复后，请先查看再决定是否重做。</translation>
    </message>
    <message>
        <source>This book has been moved to %1. Work in it there.</source>
        <translation>本账套已迁至 %1，请到那里操作。</translation>
    </message>
    <message>
        <source>%1 is a backup. Restore it to work in it.</source>
        <translation>%1 是备份，恢复后才能操作。</translation>
    </message>
    <message>
        <source>The backup does not verify. Faults: %1.</source>
        <translation>备份校验不通过，共 %1 处问题。</translation>
    </message>
    <message>
        <source>This needs a connection as the account that owns the book on its server.</source>
        <translation>此操作须以账套属主的数据库账号连接服务器。</translation>
    </message>
    <message>
        <source>The server has no account %1, or it is a privileged one that no rule would bind.</source>
        <translation>服务器上没有账号 %1，或者它是不受规则约束的特权账号。</translation>
    </message>
    <message>
        <source>%1 is not an evidence pack that this release can read, or it is damaged.</source>
        <translation>%1 不是本版本能读取的证据包，或已损坏。</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again after %1, Beijing time, or ask an administrator.</source>
        <translation>密码错误次数过多。请于北京时间 %1 后再试，或联系管理员。</translation>
    </message>
    <message>
        <source>Your password was set by an administrator. Choose your own first.</source>
        <translation>您的密码是管理员设置的，请先改成自己的密码。</translation>
    </message>
    <message>
        <source>The new password must differ from the present one.</source>
        <translation>新密码不得与当前密码相同。</translation>
    </message>
    <message>
        <source>Log in again to unlock your signing key.</source>
        <translation>请重新登录，以解锁您的签名密钥。</translation>
    </message>
    <message>
        <source>This has changed since you opened it. Look at it again.</source>
        <translation>打开之后，此项已有变动，请重新查看。</translation>
    </message>
    <message>
        <source>%1 is not signed.</source>
        <translation>%1 尚未签发。</translation>
    </message>
    <message>
        <source>%1, by %2 at %3.</source>
        <translation>%2 已于 %3 办理：%1。</translation>
    </message>
    <message>
        <source>Auditor</source>
        <translation>审计员</translation>
    </message>
    <message>
        <source>Progress recorded</source>
        <translation>记录进度</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>修改设置</translation>
    </message>
    <message>
        <source>Backup made</source>
        <translation>完成备份</translation>
    </message>
    <message>
        <source>Restored from a backup</source>
        <translation>从备份恢复</translation>
    </message>
    <message>
        <source>Book moved</source>
        <translation>迁移账套</translation>
    </message>
    <message>
        <source>Format upgraded</source>
        <translation>升级格式</translation>
    </message>
    <message>
        <source>Server account changed</source>
        <translation>变更数据库账号</translation>
    </message>
    <message>
        <source>Temporary password set</source>
        <translation>设置临时密码</translation>
    </message>
    <message>
        <source>User unlocked</source>
        <translation>解除锁定</translation>
    </message>
    <message>
        <source>Signing key made</source>
        <translation>生成签名密钥</translation>
    </message>
    <message>
        <source>Limits tested</source>
        <translation>检查投资限制</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>立即备份</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>从备份恢复</translation>
    </message>
    <message>
        <source>Move to a server</source>
        <translation>迁至服务器</translation>
    </message>
    <message>
        <source>Server accounts</source>
        <translation>数据库账号</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>A real book is backed up at the first login of each day.</source>
        <translation>正式账套在每天首次登录时自动备份。</translation>
    </message>
    <message>
        <source>Only the owner&apos;s account can connect. Add one for the desks, and one for each manager.</source>
        <translation>目前只有属主账号能连接。请为本行工作站添加一个账号，并为每家管理人各添加一个。</translation>
    </message>
    <message>
        <source>Until a backup folder is set, this book is backed up only when an administrator logs in.</source>
        <translation>设置备份文件夹之前，本账套只在管理员登录时备份。</translation>
    </message>
    <message>
        <source>Only these funds
(none ticked: all)</source>
        <translation>仅限这些基金
（不勾选即全部）</translation>
    </message>
    <message>
        <source>They must choose their own when they next log in.</source>
        <translation>该用户下次登录时须自行改密。</translation>
    </message>
    <message>
        <source>Prove this day</source>
        <translation>重算验证</translation>
    </message>
    <message>
        <source>Export the evidence pack…</source>
        <translation>导出证据包…</translation>
    </message>
    <message>
        <source>Every record is held against the audit chain, and the chain against the signatures and the heads kept with the backups. A head from a confirmation shows that the chain up to it is the same.</source>
        <translation>将每条记录与审计链核对，再将审计链与各签名及备份留存的链头核对。填入确认函上的链头，可证明截至当时的审计链未变。</translation>
    </message>
    <message>
        <source>A confirmation&apos;s head (optional)</source>
        <translation>确认函上的链头（选填）</translation>
    </message>
    <message>
        <source>A head is a number, a colon and 64 digits and letters.</source>
        <translation>链头由序号、冒号和 64 位数字及字母组成。</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>正在备份…</translation>
    </message>
    <message>
        <source>Minutes until an idle window locks</source>
        <translation>闲置多少分钟后锁定窗口</translation>
    </message>
    <message>
        <source>Backup folder</source>
        <translation>备份文件夹</translation>
    </message>
    <message>
        <source>Best on another disk</source>
        <translation>最好放在另一块磁盘上</translation>
    </message>
    <message>
        <source>The server&apos;s administrator creates the account. The custodian&apos;s may add records and cannot rewrite them. A manager&apos;s sees only what we have shared with that manager.</source>
        <translation>账号由服务器管理员创建。托管人的账号可以新增记录，不能改写记录；管理人的账号只能看到我行向其提供的内容。</translation>
    </message>
    <message>
        <source>Evidence pack</source>
        <translation>证据包</translation>
    </message>
    <message>
        <source>Kept in</source>
        <translation>存放位置</translation>
    </message>
    <message>
        <source>A file on this computer</source>
        <translation>本机文件</translation>
    </message>
    <message>
        <source>A PostgreSQL server, for several desks</source>
        <translation>PostgreSQL 服务器（多台工作站共用）</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>服务器</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>Its password</source>
        <translation>账号密码</translation>
    </message>
    <message>
        <source>CA certificate</source>
        <translation>CA 证书</translation>
    </message>
    <message>
        <source>If not one that the system trusts</source>
        <translation>系统未信任该 CA 时填写</translation>
    </message>
    <message>
        <source>Any server but this computer must prove its name by TLS.</source>
        <translation>本机以外的服务器必须通过 TLS 证明身份。</translation>
    </message>
    <message>
        <source>The system&apos;s keychain did not take the password. It is kept nowhere else, and will be asked for next time.</source>
        <translation>系统密钥环未能保存密码。密码不会存到别处，下次连接时需重新输入。</translation>
    </message>
    <message>
        <source>Keep the password in the system&apos;s keychain</source>
        <translation>将密码存入系统密钥环</translation>
    </message>
    <message>
        <source>Connect to a server</source>
        <translation>连接服务器</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>This is the computer&apos;s account on the server. You log in as yourself next.</source>
        <translation>这里填本机连接数据库所用的账号。连接后再以您本人的用户名登录。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>The backup is checked and copied into a new file or an empty database. Nothing is overwritten. Work done after the backup is not in it.</source>
        <translation>备份经校验后复制到新文件或空数据库，不覆盖任何内容。备份之后所做的工作不在其中。</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份文件</translation>
    </message>
    <message>
        <source>Restore it all the same</source>
        <translation>仍然恢复</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>迁移</translation>
    </message>
    <message>
        <source>Give an empty database and the account that owns it. Every row is copied and compared, and this book then takes no more work.</source>
        <translation>请填写一个空数据库及其属主账号。每一行都会复制并核对，此后本账套不再接受操作。</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>%1, give your password to carry on.</source>
        <translation>%1，请输入密码以继续。</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>退出登录</translation>
    </message>
    <message>
        <source>Retention</source>
        <translation>保管期限</translation>
    </message>
    <message>
        <source>Check an evidence pack…</source>
        <translation>查验证据包…</translation>
    </message>
    <message>
        <source>Lock the window</source>
        <translation>锁定窗口</translation>
    </message>
    <message>
        <source>No connection to the server. Trying again; what is shown may be out of date.</source>
        <translation>连不上服务器，正在重试；所示内容可能已过时。</translation>
    </message>
    <message>
        <source>The server does not allow account %1 this. An administrator admits accounts under Server accounts; making, moving and restoring a book take the database&apos;s owner.</source>
        <translation>服务器不允许账号 %1 执行此操作。账号须由管理员在“系统管理 → 数据库账号”中添加；新建、迁移和恢复账套须用数据库的属主账号。</translation>
    </message>
    <message>
        <source>Restored to %1. Log in with the password that you had then.</source>
        <translation>已恢复到 %1。请用备份当时的密码登录。</translation>
    </message>
    <message>
        <source>To refuse</source>
        <translation>应拒绝</translation>
    </message>
    <message>
        <source>To hold</source>
        <translation>应暂缓</translation>
    </message>
    <message>
        <source>Late: best effort</source>
        <translation>逾时，不保证当日执行</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>校验通过</translation>
    </message>
    <message>
        <source>Pay date</source>
        <translation>付款日期</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Amount in words</source>
        <translation>大写金额</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>收款户名</translation>
    </message>
    <message>
        <source>Payee&apos;s account</source>
        <translation>收款账号</translation>
    </message>
    <message>
        <source>Bank code</source>
        <translation>收款行号</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>发送人</translation>
    </message>
    <message>
        <source>The words do not spell the amount, which is %1</source>
        <translation>大小写金额不符（小写对应：%1）</translation>
    </message>
    <message>
        <source>The bank code %1 fails its check</source>
        <translation>行号 %1 校验不通过</translation>
    </message>
    <message>
        <source>%1 had no authority in force when it came</source>
        <translation>指令到达时 %1 没有生效的授权</translation>
    </message>
    <message>
        <source>The sender&apos;s limit is %1</source>
        <translation>发送人的权限为 %1</translation>
    </message>
    <message>
        <source>Only %1 is on hand</source>
        <translation>可用头寸只有 %1</translation>
    </message>
    <message>
        <source>It has the payee&apos;s account, amount and pay date of %1</source>
        <translation>收款账号、金额和付款日期与 %1 相同</translation>
    </message>
    <message>
        <source>It came after %1</source>
        <translation>到达时间晚于 %1</translation>
    </message>
    <message>
        <source>It came after its pay date</source>
        <translation>到达时已过付款日期</translation>
    </message>
    <message>
        <source>It leaves too little time before %1</source>
        <translation>距要求到账时间 %1 不足协议约定的处理时间</translation>
    </message>
    <message>
        <source>Screening</source>
        <translation>系统校验</translation>
    </message>
    <message>
        <source>Instruction no.</source>
        <translation>指令编号</translation>
    </message>
    <message>
        <source>Received at</source>
        <translation>收到时间</translation>
    </message>
    <message>
        <source>a spreadsheet has taken “%1” for a figure and lost digits; make the column text</source>
        <translation>电子表格把“%1”当成了数字，位数已丢失；请把该列设为文本</translation>
    </message>
    <message>
        <source>Settlement overdraft</source>
        <translation>交收透支</translation>
    </message>
    <message>
        <source>Overdraft</source>
        <translation>头寸不足</translation>
    </message>
    <message>
        <source>Oversold</source>
        <translation>卖空</translation>
    </message>
    <message>
        <source>Pledged bonds sold</source>
        <translation>卖出质押券</translation>
    </message>
    <message>
        <source>Short of repo collateral</source>
        <translation>回购欠库</translation>
    </message>
    <message>
        <source>Receivable is late</source>
        <translation>应收款未到账</translation>
    </message>
    <message>
        <source>Settles too late</source>
        <translation>交收日晚于约定</translation>
    </message>
    <message>
        <source>Relies on the day&apos;s receipts</source>
        <translation>依赖当日到账</translation>
    </message>
    <message>
        <source>Pledges not known</source>
        <translation>质押券未知</translation>
    </message>
    <message>
        <source>Exchange settlement</source>
        <translation>场内清算</translation>
    </message>
    <message>
        <source>Interbank deals</source>
        <translation>银行间交易</translation>
    </message>
    <message>
        <source>Coupons and dividends</source>
        <translation>利息与红利</translation>
    </message>
    <message>
        <source>Registrar&apos;s money</source>
        <translation>申赎款</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Reserve and margin</source>
        <translation>备付金与保证金</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>The exchanges&apos; settlement is short by %1. The manager must make it up by %2.</source>
        <translation>场内交收资金缺口 %1 元，管理人应于 %2 前补足。</translation>
    </message>
    <message>
        <source>Failing that, securities worth %1 are to be named as collateral (clause %2).</source>
        <translation>未按时补足的，应指定价值 %1 元的证券作为交收担保（第%2条）。</translation>
    </message>
    <message>
        <source>The account would be overdrawn by %1 on %2.</source>
        <translation>%2 托管账户将透支 %1 元。</translation>
    </message>
    <message>
        <source>On %1, %2 more of %3 is sold than is held.</source>
        <translation>%1 卖出 %3 的数量比持仓多 %2。</translation>
    </message>
    <message>
        <source>%1 of %2 has been sold while pledged.</source>
        <translation>已卖出的 %2 中有 %1 仍在质押。</translation>
    </message>
    <message>
        <source>The bonds pledged in %1 fall short of the repos by %2.</source>
        <translation>%1 市场质押券折算后比回购融资少 %2 元。</translation>
    </message>
    <message>
        <source>%1 from the registrar was due by %2, and the statement does not show it.</source>
        <translation>应于 %2 前到账的申购款 %1 元，对账单上尚未见到。</translation>
    </message>
    <message>
        <source>The registrar&apos;s %1 settles after %2, the last time allowed.</source>
        <translation>申赎款 %1 元的交收日晚于约定的 %2。</translation>
    </message>
    <message>
        <source>%1 of the exchanges&apos; settlement must come from the same day&apos;s receipts, by %2.</source>
        <translation>场内交收中有 %1 元须靠当日到账资金，应于 %2 前到位。</translation>
    </message>
    <message>
        <source>Repos of %2 are open in %1, and no depository&apos;s statement gives the pledges and their rates.</source>
        <translation>%1 市场有回购融资 %2 元，尚无载明质押券及折算率的对账单。</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>日终余额</translation>
    </message>
    <message>
        <source>To receive</source>
        <translation>应收</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>应付</translation>
    </message>
    <message>
        <source>By this hour</source>
        <translation>截止时点</translation>
    </message>
    <message>
        <source>Last day allowed</source>
        <translation>约定最迟交收日</translation>
    </message>
    <message>
        <source>Lowest balance</source>
        <translation>最低余额</translation>
    </message>
    <message>
        <source>Enough cash</source>
        <translation>头寸充足</translation>
    </message>
    <message>
        <source>Reconciliation</source>
        <translation>对账</translation>
    </message>
    <message>
        <source>Still accruing</source>
        <translation>本月计提中</translation>
    </message>
    <message>
        <source>Overpaid</source>
        <translation>多付</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>已付讫</translation>
    </message>
    <message>
        <source>The claim differs by %1</source>
        <translation>与管理人相差 %1</translation>
    </message>
    <message>
        <source>Instruction %1 is in hand</source>
        <translation>指令 %1 处理中</translation>
    </message>
    <message>
        <source>Agreed, to be paid</source>
        <translation>核对一致，待支付</translation>
    </message>
    <message>
        <source>To be agreed with the manager</source>
        <translation>待与管理人核对</translation>
    </message>
    <message>
        <source>Accrued in the month</source>
        <translation>本月计提</translation>
    </message>
    <message>
        <source>Manager&apos;s claim</source>
        <translation>管理人数据</translation>
    </message>
    <message>
        <source>Owed from before</source>
        <translation>期初未付</translation>
    </message>
    <message>
        <source>Paid since</source>
        <translation>次月已付</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>尚未支付</translation>
    </message>
    <message>
        <source>Pay by</source>
        <translation>最迟支付日</translation>
    </message>
    <message>
        <source>How it is paid</source>
        <translation>支付方式</translation>
    </message>
    <message>
        <source>Automatically</source>
        <translation>自动支付</translation>
    </message>
    <message>
        <source>On an instruction</source>
        <translation>凭指令</translation>
    </message>
    <message>
        <source>Base of the fee</source>
        <translation>计提基数</translation>
    </message>
    <message>
        <source>Annual rate</source>
        <translation>年费率</translation>
    </message>
    <message>
        <source>Days in the year</source>
        <translation>当年天数</translation>
    </message>
    <message>
        <source>Limit for one instruction</source>
        <translation>单笔权限金额</translation>
    </message>
    <message>
        <source>0 revokes the authority</source>
        <translation>填 0 即撤销授权</translation>
    </message>
    <message>
        <source>Stated to take effect</source>
        <translation>载明生效时间</translation>
    </message>
    <message>
        <source>Confirmed by us</source>
        <translation>我方确认时间</translation>
    </message>
    <message>
        <source>Original received</source>
        <translation>原件收到</translation>
    </message>
    <message>
        <source>Dealing</source>
        <translation>投资交易</translation>
    </message>
    <message>
        <source>Redemptions and distributions</source>
        <translation>赎回分红</translation>
    </message>
    <message>
        <source>Registrar&apos;s clearing account</source>
        <translation>登记机构清算账户</translation>
    </message>
    <message>
        <source>Blocked for all funds</source>
        <translation>禁止付款（所有基金）</translation>
    </message>
    <message>
        <source>Account name</source>
        <translation>户名</translation>
    </message>
    <message>
        <source>Account number</source>
        <translation>账号</translation>
    </message>
    <message>
        <source>Notified on</source>
        <translation>通知日期</translation>
    </message>
    <message>
        <source>Last day of use</source>
        <translation>截止日期</translation>
    </message>
    <message>
        <source>Custody account</source>
        <translation>托管资金账户</translation>
    </message>
    <message>
        <source>Offering account</source>
        <translation>募集专户</translation>
    </message>
    <message>
        <source>Securities account</source>
        <translation>证券账户</translation>
    </message>
    <message>
        <source>Reserve account</source>
        <translation>结算备付金账户</translation>
    </message>
    <message>
        <source>Interbank account</source>
        <translation>银行间债券账户</translation>
    </message>
    <message>
        <source>Futures account</source>
        <translation>期货账户</translation>
    </message>
    <message>
        <source>Deposit account</source>
        <translation>存款账户</translation>
    </message>
    <message>
        <source>Kept with</source>
        <translation>开户机构</translation>
    </message>
    <message>
        <source>Opened on</source>
        <translation>开户日期</translation>
    </message>
    <message>
        <source>Closed on</source>
        <translation>销户日期</translation>
    </message>
    <message>
        <source>Flag movements above</source>
        <translation>大额预警金额</translation>
    </message>
    <message>
        <source>For the custody account</source>
        <translation>仅用于托管资金账户</translation>
    </message>
    <message>
        <source>Deposit certificate</source>
        <translation>存款证实书</translation>
    </message>
    <message>
        <source>Physical security</source>
        <translation>实物证券</translation>
    </message>
    <message>
        <source>Certificate no.</source>
        <translation>凭证号码</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Deposit no.</source>
        <translation>存款编号</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>张数</translation>
    </message>
    <message>
        <source>Face value</source>
        <translation>面额</translation>
    </message>
    <message>
        <source>Kept at</source>
        <translation>存放位置</translation>
    </message>
    <message>
        <source>Taken in</source>
        <translation>入库日期</translation>
    </message>
    <message>
        <source>Handed out</source>
        <translation>出库日期</translation>
    </message>
    <message>
        <source>Handed to</source>
        <translation>领取人</translation>
    </message>
    <message>
        <source>Pieces found</source>
        <translation>实盘张数</translation>
    </message>
    <message>
        <source>Face value found</source>
        <translation>实盘面额</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>合同名称</translation>
    </message>
    <message>
        <source>Other party</source>
        <translation>合同对方</translation>
    </message>
    <message>
        <source>Signed on</source>
        <translation>签署日期</translation>
    </message>
    <message>
        <source>A sealed copy stands for it</source>
        <translation>以盖章复印件代替</translation>
    </message>
    <message>
        <source>Commission rate</source>
        <translation>佣金费率</translation>
    </message>
    <message>
        <source>Broker</source>
        <translation>证券公司</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>市场</translation>
    </message>
    <message>
        <source>Trading unit</source>
        <translation>交易单元</translation>
    </message>
    <message>
        <source>First day of use</source>
        <translation>启用日期</translation>
    </message>
    <message>
        <source>Expense</source>
        <translation>费用名称</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Accrued, and paid later</source>
        <translation>预提</translation>
    </message>
    <message>
        <source>Paid first, and amortised</source>
        <translation>待摊</translation>
    </message>
    <message>
        <source>Amount for these days</source>
        <translation>期间总额</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>截止日</translation>
    </message>
    <message>
        <source>Minimum settlement reserve</source>
        <translation>最低结算备付金</translation>
    </message>
    <message>
        <source>Settlement margin</source>
        <translation>结算保证金</translation>
    </message>
    <message>
        <source>Adjusted on</source>
        <translation>调整日</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>应缴金额</translation>
    </message>
    <message>
        <source>Payees on file</source>
        <translation>预留收款账户</translation>
    </message>
    <message>
        <source>The fund&apos;s accounts</source>
        <translation>基金账户</translation>
    </message>
    <message>
        <source>Vault</source>
        <translation>保管库</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>Brokers</source>
        <translation>交易单元</translation>
    </message>
    <message>
        <source>Accrued and prepaid expenses</source>
        <translation>预提与待摊费用</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>已终止</translation>
    </message>
    <message>
        <source>Takes effect %1</source>
        <translation>%1 起生效</translation>
    </message>
    <message>
        <source>In effect</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>The original is due by %1</source>
        <translation>原件应于 %1 前送达</translation>
    </message>
    <message>
        <source>Not in effect until the original comes</source>
        <translation>收到原件前不生效</translation>
    </message>
    <message>
        <source>We have not confirmed it</source>
        <translation>我方尚未确认</translation>
    </message>
    <message>
        <source>Revoked from %1</source>
        <translation>%1 起撤销</translation>
    </message>
    <message>
        <source>no specimen</source>
        <translation>无预留印鉴</translation>
    </message>
    <message>
        <source>Agrees with the register</source>
        <translation>账实相符</translation>
    </message>
    <message>
        <source>The register has %1 pieces, face %2</source>
        <translation>账实不符：账面 %1 张，面额 %2</translation>
    </message>
    <message>
        <source>In our keeping</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>The original has not come</source>
        <translation>原件未到</translation>
    </message>
    <message>
        <source>Out of the vault</source>
        <translation>已出库</translation>
    </message>
    <message>
        <source>Account closed</source>
        <translation>已销户</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>每日 %1</translation>
    </message>
    <message>
        <source>Revoked at</source>
        <translation>撤销时间</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1天</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1小时%2分</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>距截止</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>款项性质</translation>
    </message>
    <message>
        <source>Debited to</source>
        <translation>借记科目</translation>
    </message>
    <message>
        <source>Booked from its ticket or the registrar&apos;s confirmation</source>
        <translation>凭成交单或登记机构确认数据入账</translation>
    </message>
    <message>
        <source>On hand before it</source>
        <translation>本笔前可用余额</translation>
    </message>
    <message>
        <source>The manager is told: %1</source>
        <translation>告知管理人：%1</translation>
    </message>
    <message>
        <source>Notice about a payment instruction</source>
        <translation>划款指令处理告知函</translation>
    </message>
    <message>
        <source>Your instruction %1 for %2, which came at %3, stands as follows: %4.</source>
        <translation>贵司于 %3 送达的%2划款指令 %1，现状态为：%4。</translation>
    </message>
    <message>
        <source>deposits</source>
        <translation>存款</translation>
    </message>
    <message>
        <source>trades</source>
        <translation>交易</translation>
    </message>
    <message>
        <source>holdings in %1</source>
        <translation>%1持仓</translation>
    </message>
    <message>
        <source>In our books, not on the statement</source>
        <translation>我方已记，银行未记</translation>
    </message>
    <message>
        <source>On the statement, not in our books</source>
        <translation>银行已记，我方未记</translation>
    </message>
    <message>
        <source>A trade that the manager lacks</source>
        <translation>管理人无此成交</translation>
    </message>
    <message>
        <source>A trade that we lack</source>
        <translation>我方无此成交</translation>
    </message>
    <message>
        <source>The balances differ</source>
        <translation>余额不符</translation>
    </message>
    <message>
        <source>The deposit differs</source>
        <translation>存款不符</translation>
    </message>
    <message>
        <source>The holding differs</source>
        <translation>持仓不符</translation>
    </message>
    <message>
        <source>The statement&apos;s balances do not follow</source>
        <translation>对账单余额不连续</translation>
    </message>
    <message>
        <source>Paid with no instruction</source>
        <translation>无指令划款</translation>
    </message>
    <message>
        <source>Above the fund&apos;s threshold</source>
        <translation>大额资金变动</translation>
    </message>
    <message>
        <source>With a blocked account</source>
        <translation>涉及禁止付款账户</translation>
    </message>
    <message>
        <source>With another fund</source>
        <translation>与其他基金发生往来</translation>
    </message>
    <message>
        <source>Not one of the fund&apos;s open accounts</source>
        <translation>非本基金在用账户</translation>
    </message>
    <message>
        <source>Open breaks: %1</source>
        <translation>对账差异 %1 笔</translation>
    </message>
    <message>
        <source>To reconcile after the day-end</source>
        <translation>待日终后对账</translation>
    </message>
    <message>
        <source>Not reconciled</source>
        <translation>未对账</translation>
    </message>
    <message>
        <source>Reconciled</source>
        <translation>对账相符</translation>
    </message>
    <message>
        <source>Reconciled in part</source>
        <translation>部分已对账</translation>
    </message>
    <message>
        <source>Compared: %1</source>
        <translation>已核对：%1</translation>
    </message>
    <message>
        <source>No statement for: %1</source>
        <translation>缺对账单：%1</translation>
    </message>
    <message>
        <source>Our figure</source>
        <translation>我方</translation>
    </message>
    <message>
        <source>Their figure</source>
        <translation>对方</translation>
    </message>
    <message>
        <source>Oldest break, in days</source>
        <translation>最长账龄（天）</translation>
    </message>
    <message>
        <source>Age in days</source>
        <translation>账龄</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>责任人</translation>
    </message>
    <message>
        <source>Unresolved</source>
        <translation>未处理</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>已消除</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>跨日已达</translation>
    </message>
    <message>
        <source>Matched by hand</source>
        <translation>手工勾对</translation>
    </message>
    <message>
        <source>Explained</source>
        <translation>已说明</translation>
    </message>
    <message>
        <source>In our books</source>
        <translation>我方账簿</translation>
    </message>
    <message>
        <source>On the statement</source>
        <translation>银行对账单</translation>
    </message>
    <message>
        <source>Unmatched</source>
        <translation>未自动勾对</translation>
    </message>
    <message>
        <source>Match %1</source>
        <translation>第%1组</translation>
    </message>
    <message>
        <source>Reconciling %1, we found: %2.</source>
        <translation>我行核对 %1 账目时发现：%2。</translation>
    </message>
    <message>
        <source>Expense accrued or amortised</source>
        <translation>费用预提或摊销</translation>
    </message>
    <message>
        <source>Paid on an instruction</source>
        <translation>指令划款</translation>
    </message>
    <message>
        <source>Payment reversed</source>
        <translation>划款冲回</translation>
    </message>
    <message>
        <source>Reserve or margin adjusted</source>
        <translation>备付金或保证金调整</translation>
    </message>
    <message>
        <source>%1 is not authorised for this kind of payment</source>
        <translation>%1的授权范围不含此类款项</translation>
    </message>
    <message>
        <source>%1 is not on the manager&apos;s list</source>
        <translation>%1不在管理人提供的名单内</translation>
    </message>
    <message>
        <source>The account on file for this payment is %1</source>
        <translation>此类款项的预留账户为 %1</translation>
    </message>
    <message>
        <source>The fund may not bear this: %1</source>
        <translation>不得列入基金费用：%1</translation>
    </message>
    <message>
        <source>It would breach the limits of clause %1</source>
        <translation>执行后将违反第%1条的投资限制</translation>
    </message>
    <message>
        <source>Our books do not yet show what is owed</source>
        <translation>我方账面尚不能确定应付金额</translation>
    </message>
    <message>
        <source>To check</source>
        <translation>待审核</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>已暂缓</translation>
    </message>
    <message>
        <source>To release</source>
        <translation>待放行</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>已放行</translation>
    </message>
    <message>
        <source>Sent to the bank</source>
        <translation>已导出，待回单</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>已拒绝</translation>
    </message>
    <message>
        <source>Failed at the bank</source>
        <translation>划款失败</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>已被替换</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>收到</translation>
    </message>
    <message>
        <source>Classify</source>
        <translation>认定款项性质</translation>
    </message>
    <message>
        <source>Attach the scan</source>
        <translation>附扫描件</translation>
    </message>
    <message>
        <source>Put on hold</source>
        <translation>暂缓执行</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>恢复处理</translation>
    </message>
    <message>
        <source>Check the instruction</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>放行</translation>
    </message>
    <message>
        <source>Export to the bank</source>
        <translation>导出付款批次</translation>
    </message>
    <message>
        <source>Shown on the statement</source>
        <translation>对账单确认</translation>
    </message>
    <message>
        <source>No longer on the statement</source>
        <translation>对账单已无此笔</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>拒绝执行</translation>
    </message>
    <message>
        <source>Withdrawn by the manager</source>
        <translation>撤销指令</translation>
    </message>
    <message>
        <source>An element is missing</source>
        <translation>要素不全</translation>
    </message>
    <message>
        <source>The words and the figures differ</source>
        <translation>大小写金额不符</translation>
    </message>
    <message>
        <source>The bank code fails its check</source>
        <translation>收款行号校验不通过</translation>
    </message>
    <message>
        <source>The sender has no authority</source>
        <translation>发送人无授权</translation>
    </message>
    <message>
        <source>It is over the sender&apos;s limit</source>
        <translation>超出发送人权限</translation>
    </message>
    <message>
        <source>Too little is on hand</source>
        <translation>可用余额不足</translation>
    </message>
    <message>
        <source>It looks like a duplicate</source>
        <translation>疑似重复指令</translation>
    </message>
    <message>
        <source>It came after the cut-off</source>
        <translation>晚于截止时间</translation>
    </message>
    <message>
        <source>It gives too little notice</source>
        <translation>预留时间不足</translation>
    </message>
    <message>
        <source>It is outside the sender&apos;s scope</source>
        <translation>超出授权范围</translation>
    </message>
    <message>
        <source>The counterparty is not on the list</source>
        <translation>交易对手不在名单内</translation>
    </message>
    <message>
        <source>It is not to the account on file</source>
        <translation>收款账户与预留账户不符</translation>
    </message>
    <message>
        <source>The payee&apos;s account is blocked</source>
        <translation>收款账户在禁止付款名单内</translation>
    </message>
    <message>
        <source>The payee&apos;s account is another fund&apos;s</source>
        <translation>收款账户属于另一只基金</translation>
    </message>
    <message>
        <source>The fund may not bear it</source>
        <translation>不得列入基金费用</translation>
    </message>
    <message>
        <source>It would breach a limit</source>
        <translation>将违反投资限制</translation>
    </message>
    <message>
        <source>What it is for has not been settled</source>
        <translation>款项性质待认定</translation>
    </message>
    <message>
        <source>The manager&apos;s list is not on file</source>
        <translation>管理人尚未提供名单</translation>
    </message>
    <message>
        <source>No account is on file for it</source>
        <translation>此类款项尚无生效的预留账户</translation>
    </message>
    <message>
        <source>The amount differs from our books</source>
        <translation>金额与我方账面不符</translation>
    </message>
    <message>
        <source>Too little is known to test it against the limits</source>
        <translation>资料不足，无法测算投资限制</translation>
    </message>
    <message>
        <source>General</source>
        <translation>一般</translation>
    </message>
    <message>
        <source>Interbank</source>
        <translation>银行间</translation>
    </message>
    <message>
        <source>Same-day gross settlement</source>
        <translation>非担保交收</translation>
    </message>
    <message>
        <source>Offline subscription</source>
        <translation>网下申购</translation>
    </message>
    <message>
        <source>Warrant exercise</source>
        <translation>权证行权</translation>
    </message>
    <message>
        <source>Not settled</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Manager&apos;s fee</source>
        <translation>管理费</translation>
    </message>
    <message>
        <source>Custodian&apos;s fee</source>
        <translation>托管费</translation>
    </message>
    <message>
        <source>Distributors&apos; fee</source>
        <translation>销售服务费</translation>
    </message>
    <message>
        <source>Commission</source>
        <translation>佣金</translation>
    </message>
    <message>
        <source>Other expense</source>
        <translation>其他费用</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>税费</translation>
    </message>
    <message>
        <source>Purchase of securities</source>
        <translation>买入证券</translation>
    </message>
    <message>
        <source>Term deposit</source>
        <translation>定期存款</translation>
    </message>
    <message>
        <source>Reverse repo</source>
        <translation>逆回购</translation>
    </message>
    <message>
        <source>Repayment of a repo</source>
        <translation>正回购到期</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>保证金</translation>
    </message>
    <message>
        <source>Redemption money</source>
        <translation>赎回款</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分红款</translation>
    </message>
    <message>
        <source>Audit fee</source>
        <translation>审计费</translation>
    </message>
    <message>
        <source>Disclosure</source>
        <translation>信息披露费</translation>
    </message>
    <message>
        <source>Legal fees</source>
        <translation>律师费</translation>
    </message>
    <message>
        <source>Holders&apos; meeting</source>
        <translation>持有人大会费用</translation>
    </message>
    <message>
        <source>Account upkeep</source>
        <translation>账户开户及维护费</translation>
    </message>
    <message>
        <source>Bank charges</source>
        <translation>银行汇划费</translation>
    </message>
    <message>
        <source>Incurred before the contract took effect</source>
        <translation>基金合同生效前的费用</translation>
    </message>
    <message>
        <source>Caused by a failure of duty</source>
        <translation>因未尽义务导致的费用或损失</translation>
    </message>
    <message>
        <source>Unrelated to the fund</source>
        <translation>与基金运作无关的费用</translation>
    </message>
    <message>
        <source>Explained and let through: %1</source>
        <translation>已说明后通过：%1</translation>
    </message>
    <message>
        <source>Check an instruction</source>
        <translation>审核划款指令</translation>
    </message>
    <message>
        <source>Send the authorisation&apos;s original</source>
        <translation>送达授权文件原件</translation>
    </message>
    <message>
        <source>Send the contract&apos;s original</source>
        <translation>送达合同原件</translation>
    </message>
    <message>
        <source>Count the vault</source>
        <translation>盘点保管库</translation>
    </message>
    <message>
        <source>Account for a count that differs</source>
        <translation>查明盘点差异</translation>
    </message>
    <message>
        <source>Pay the month&apos;s fees</source>
        <translation>支付月度费用</translation>
    </message>
    <message>
        <source>Make up a shortfall</source>
        <translation>补足头寸或证券</translation>
    </message>
    <message>
        <source>Chase a receivable</source>
        <translation>催收应收款</translation>
    </message>
    <message>
        <source>Resolve breaks</source>
        <translation>处理对账差异</translation>
    </message>
    <message>
        <source>“%1” is not a bank code: it has twelve digits, and the last checks the others</source>
        <translation>“%1”不是有效的行号：应为 12 位数字，末位为校验位</translation>
    </message>
    <message>
        <source>“%1” is not an expense that the fund may bear</source>
        <translation>“%1”不得列入基金费用</translation>
    </message>
    <message>
        <source>an instruction %1 of the same day is already in hand; to change it, withdraw it first</source>
        <translation>当日已有编号为 %1 的指令在办理；如需更改，请先撤销</translation>
    </message>
    <message>
        <source>This takes two people: return or revoke it under Approvals.</source>
        <translation>此类资料须双人办理，请在“审批”中退回或撤销。</translation>
    </message>
    <message>
        <source>The instruction has moved on, and this step no longer applies.</source>
        <translation>该指令状态已变化，不能再执行此操作。</translation>
    </message>
    <message>
        <source>The screening stops it: %1</source>
        <translation>校验未通过：%1</translation>
    </message>
    <message>
        <source>Attach the scan before it is checked.</source>
        <translation>审核前须附扫描件。</translation>
    </message>
    <message>
        <source>No specimen is on file for %1.</source>
        <translation>%1没有预留印鉴。</translation>
    </message>
    <message>
        <source>A request about its sender or its payee&apos;s account is waiting under Approvals. It must be decided first.</source>
        <translation>审批中有涉及该发送人或收款账户的申请，须先处理。</translation>
    </message>
    <message>
        <source>Fund %1 has no custody account on file. Add it under Safekeeping.</source>
        <translation>基金 %1 尚未登记托管资金账户，请在“财产保管”中登记。</translation>
    </message>
    <message>
        <source>Account %1 is another fund&apos;s.</source>
        <translation>账户 %1 属于另一只基金。</translation>
    </message>
    <message>
        <source>A release is undone on its instruction, by withdrawing it or recording its failure.</source>
        <translation>已放行的划款请在指令上办理撤销或划款失败。</translation>
    </message>
    <message>
        <source>Its instruction %1 has been released, so the file cannot be withdrawn.</source>
        <translation>其中的指令 %1 已放行，文件不能撤回。</translation>
    </message>
    <message>
        <source>Under clause %1 this fee is paid on the manager&apos;s instruction.</source>
        <translation>依第%1条，该费用凭管理人指令支付。</translation>
    </message>
    <message>
        <source>Enter the manager&apos;s claim first. The fee is paid once it agrees with our books.</source>
        <translation>请先录入管理人数据，与我方账面核对一致后方可支付。</translation>
    </message>
    <message>
        <source>Nothing is left to pay of last month&apos;s fee, or an instruction for it is in hand.</source>
        <translation>上月该费用已无未付金额，或已有指令在办理。</translation>
    </message>
    <message>
        <source>No account is in effect for this fee. Add it under Instructions, Payees on file.</source>
        <translation>该费用没有生效的预留收款账户，请在“划款指令—预留收款账户”中登记。</translation>
    </message>
    <message>
        <source>Choose unmatched lines of one kind whose two sides add up to the same.</source>
        <translation>请选择同一类别、双方合计相等的未勾对记录。</translation>
    </message>
    <message>
        <source>Bank&apos;s statement</source>
        <translation>银行对账单</translation>
    </message>
    <message>
        <source>Deposit balances</source>
        <translation>存款余额</translation>
    </message>
    <message>
        <source>Depository&apos;s holdings</source>
        <translation>持仓对账单</translation>
    </message>
    <message>
        <source>Manager&apos;s trades</source>
        <translation>管理人成交记录</translation>
    </message>
    <message>
        <source>Record on file</source>
        <translation>登记事项</translation>
    </message>
    <message>
        <source>Release of a payment</source>
        <translation>划款放行</translation>
    </message>
    <message>
        <source>Break assigned</source>
        <translation>指定对账差异责任人</translation>
    </message>
    <message>
        <source>Close with an explanation</source>
        <translation>说明后核销</translation>
    </message>
    <message>
        <source>Break opened again</source>
        <translation>重新打开对账差异</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>工作时间</translation>
    </message>
    <message>
        <source>The four times must be in order.</source>
        <translation>四个时间须依次先后。</translation>
    </message>
    <message>
        <source>Cash forecast</source>
        <translation>头寸预测</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>逐日头寸</translation>
    </message>
    <message>
        <source>Movements</source>
        <translation>收付明细</translation>
    </message>
    <message>
        <source>No cash is expected to move.</source>
        <translation>预计没有资金收付。</translation>
    </message>
    <message>
        <source>Nothing is to be settled with the registrar.</source>
        <translation>没有待交收的申赎款。</translation>
    </message>
    <message>
        <source>What the clearing house requires. On the day, the books move the difference to or from the custody account.</source>
        <translation>请录入结算机构核定的金额，调整日按差额自托管账户划转入账。</translation>
    </message>
    <message>
        <source>Closing balance, in 10,000 yuan</source>
        <translation>日终余额（万元）</translation>
    </message>
    <message>
        <source>Notify the manager…</source>
        <translation>通知管理人…</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>Monthly statement</source>
        <translation>月度费用表</translation>
    </message>
    <message>
        <source>An expense is spread evenly over its days, which must not be signed. To change it, add one of the same name from a later day.</source>
        <translation>费用在起止日内按日均摊，起始日须尚未签发。如需调整，请自之后某日起新增同名费用。</translation>
    </message>
    <message>
        <source>No fee has been accrued in this month.</source>
        <translation>本月尚未计提费用。</translation>
    </message>
    <message>
        <source>Open its instruction…</source>
        <translation>查看指令…</translation>
    </message>
    <message>
        <source>Pay this fee…</source>
        <translation>支付所选费用…</translation>
    </message>
    <message>
        <source>What the manager says was accrued in %1.</source>
        <translation>管理人计算的 %1 月计提金额。</translation>
    </message>
    <message>
        <source>Enter the manager&apos;s claim…</source>
        <translation>录入管理人数据…</translation>
    </message>
    <message>
        <source>Letter to the manager…</source>
        <translation>告知函…</translation>
    </message>
    <message>
        <source>The instruction&apos;s scan</source>
        <translation>指令扫描件</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>预留印鉴</translation>
    </message>
    <message>
        <source>Paid under the agreement, with no instruction from the manager.</source>
        <translation>依协议自动支付，无需管理人指令。</translation>
    </message>
    <message>
        <source>It came in a file, and has no scan.</source>
        <translation>电子指令，无扫描件。</translation>
    </message>
    <message>
        <source>Type it as it stands on the paper, faults and all.</source>
        <translation>请按指令原文录入，有误之处也照录。</translation>
    </message>
    <message>
        <source>Type an instruction</source>
        <translation>录入指令</translation>
    </message>
    <message>
        <source>Save and screen</source>
        <translation>保存并校验</translation>
    </message>
    <message>
        <source>To arrive by</source>
        <translation>到账时间</translation>
    </message>
    <message>
        <source>Type of business</source>
        <translation>业务类型</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>指令队列</translation>
    </message>
    <message>
        <source>It takes effect at the later of its stated time and our confirmation. For a change or a revocation, add a new one for the same sender.</source>
        <translation>授权自载明时间与我方确认时间中较晚者生效。变更或撤销时，请为同一发送人新增一条。</translation>
    </message>
    <message>
        <source>Fees and the registrar&apos;s money are paid only to the account on file. No fund pays a blocked account.</source>
        <translation>费用和赎回分红款只付至预留账户；列为禁止付款的账户，任何基金均不得向其付款。</translation>
    </message>
    <message>
        <source>No instruction is in hand. Type one, or import a table of them.</source>
        <translation>没有待处理的指令。可手工录入，或导入指令表。</translation>
    </message>
    <message>
        <source>Those that are open, and those of the last month</source>
        <translation>未办结的及近一个月的指令</translation>
    </message>
    <message>
        <source>The custodian has no instruction of yours in hand.</source>
        <translation>托管人处没有贵司的指令。</translation>
    </message>
    <message>
        <source>The day&apos;s expenses</source>
        <translation>直接计入当日费用</translation>
    </message>
    <message>
        <source>Matures on</source>
        <translation>到期日</translation>
    </message>
    <message>
        <source>It cannot be paid as it stands: %1</source>
        <translation>该指令目前不能执行：%1</translation>
    </message>
    <message>
        <source>Submit for release</source>
        <translation>提交放行</translation>
    </message>
    <message>
        <source>The seal and the signature match the specimen</source>
        <translation>印鉴和签字与预留样本一致</translation>
    </message>
    <message>
        <source>Confirmed by telephone</source>
        <translation>电话确认</translation>
    </message>
    <message>
        <source>With whom, on what number, and when</source>
        <translation>对方姓名、号码和时间</translation>
    </message>
    <message>
        <source>Let it through although: %1</source>
        <translation>仍予通过：%1</translation>
    </message>
    <message>
        <source>Why it may be paid</source>
        <translation>通过的理由</translation>
    </message>
    <message>
        <source>The manager will read the reason.</source>
        <translation>管理人可以看到所填原因。</translation>
    </message>
    <message>
        <source>A notice is drafted from it.</source>
        <translation>系统将据此起草书面通知。</translation>
    </message>
    <message>
        <source>What was entered in the books is reversed.</source>
        <translation>已入账的款项将予冲回。</translation>
    </message>
    <message>
        <source>Payments: %1, in all %2. Each goes into one batch only, and cannot be withdrawn afterwards.</source>
        <translation>共 %1 笔，合计 %2 元。每笔只能导出一次，导出后不能撤销。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Import statements…</source>
        <translation>导入对账单…</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>对账差异</translation>
    </message>
    <message>
        <source>There are no breaks.</source>
        <translation>没有对账差异。</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statement, the depositories&apos; holdings and the manager&apos;s trades. They are matched once the day-end has run.</source>
        <translation>请导入银行对账单、持仓对账单和管理人成交记录，日终处理后自动勾对。</translation>
    </message>
    <message>
        <source>Cash, line by line</source>
        <translation>资金逐笔勾对</translation>
    </message>
    <message>
        <source>No cash has been matched for this day.</source>
        <translation>本日没有已勾对的资金流水。</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>指定责任人…</translation>
    </message>
    <message>
        <source>Open again</source>
        <translation>重新打开</translation>
    </message>
    <message>
        <source>Match by hand</source>
        <translation>手工勾对</translation>
    </message>
    <message>
        <source>Bring up to date…</source>
        <translation>更新…</translation>
    </message>
    <message>
        <source>Specimen seal and signature</source>
        <translation>预留印鉴与签字样本</translation>
    </message>
    <message>
        <source>On the strength of</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Submitted. It goes on file when a supervisor approves it.</source>
        <translation>已提交，主管批准后登记生效。</translation>
    </message>
    <message>
        <source>Safekeeping</source>
        <translation>财产保管</translation>
    </message>
    <message>
        <source>Each account belongs to one fund, from its opening to its closing. Payments go out of the custody account.</source>
        <translation>每个账户只属于一只基金，自开户登记至销户。付款由托管资金账户划出。</translation>
    </message>
    <message>
        <source>Deposit certificates and physical securities, from the day that they come into the vault until they leave it.</source>
        <translation>登记存款证实书和实物证券的入库与出库。</translation>
    </message>
    <message>
        <source>Enter what was found in the vault. It is then held against the register.</source>
        <translation>录入实地盘点结果，系统与登记簿核对。</translation>
    </message>
    <message>
        <source>Contracts signed for the fund. An original that has not come is chased.</source>
        <translation>登记代表基金签署的重大合同，原件未到的列入待办催收。</translation>
    </message>
    <message>
        <source>The brokers that the manager has chosen, with their trading units and commission rates.</source>
        <translation>登记管理人选定的证券公司、交易单元及佣金费率。</translation>
    </message>
    <message>
        <source>%1 is no picture or PDF that can be shown. Save it to open it.</source>
        <translation>%1 不是可显示的图片或 PDF，请另存后打开。</translation>
    </message>
    <message>
        <source>Balance at the start</source>
        <translation>日初余额</translation>
    </message>
    <message>
        <source>Spread from</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>money</source>
        <translation>资金</translation>
    </message>
    <message>
        <source>Overdrawn below this</source>
        <translation>透支线</translation>
    </message>
    <message>
        <source>Deals not known</source>
        <translation>交易数据有误</translation>
    </message>
    <message>
        <source>A file of trades or repos has faults, and the forecast lacks its rows.</source>
        <translation>成交或回购文件有误，预测未包含其中的数据。</translation>
    </message>
    <message>
        <source>the reserve</source>
        <translation>备付金</translation>
    </message>
    <message>
        <source>What is on hand is not known: the books do not stand, or a file of deals has faults</source>
        <translation>可用余额未知：账务尚未就绪，或交易文件有误</translation>
    </message>
    <message>
        <source>a statement cannot be of %1, which has not come yet</source>
        <translation>对账单日期 %1 尚未到来</translation>
    </message>
    <message>
        <source>Under this fund&apos;s agreement a new notice voids the whole of the old. Enter everyone on it with the same time of confirmation.</source>
        <translation>依本基金协议，新授权通知生效时原通知整份作废。请将通知所列人员逐一录入，确认时间须相同。</translation>
    </message>
    <message>
        <source>Balance at that close</source>
        <translation>该日日终余额</translation>
    </message>
    <message>
        <source>no specimen attached</source>
        <translation>未附印鉴样本</translation>
    </message>
    <message>
        <source>Day of payment</source>
        <translation>执行日期</translation>
    </message>
    <message>
        <source>The books have changed: run the day-end again</source>
        <translation>账务已变动，请重新运行日终</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>差额</translation>
    </message>
    <message>
        <source>It is for %1, and our books show %2 owed</source>
        <translation>指令金额 %1 元与账面应付 %2 元不符</translation>
    </message>
    <message>
        <source>Called off</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>The fund already has the custody account %1. Record its closing first, or choose another kind.</source>
        <translation>该基金已有托管资金账户 %1。请先登记销户，或改选其他类别。</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statement of %1 first.</source>
        <translation>请先导入 %1 的银行对账单。</translation>
    </message>
    <message>
        <source>From the close of %1, with the trades and confirmations in the book, and all instructions not yet refused.</source>
        <translation>自 %1 日终余额起，按已导入的成交、确认数据及尚未拒绝的全部指令预测。</translation>
    </message>
    <message>
        <source>Correct the typing</source>
        <translation>更正录入</translation>
    </message>
    <message>
        <source>Pay %1 from %2 to %3, account %4, on %5. It is screened once more, signed in your name and entered in the books.</source>
        <translation>于 %5 自%2向%3（账号 %4）划款 %1 元。放行时再次校验，以您的名义签名并入账。</translation>
    </message>
    <message>
        <source>Still to tick: %1</source>
        <translation>请勾选：%1</translation>
    </message>
    <message>
        <source>For a payment that the statement shows in a way that was not recognised, as in two parts.</source>
        <translation>对账单已有此笔但未能自动识别（如分笔扣款）时，由主管确认已付。</translation>
    </message>
    <message>
        <source>Valuation is suspended. No NAV is confirmed or to be published for this day.</source>
        <translation>本基金已暂停估值，当日不确认、不公告份额净值。</translation>
    </message>
    <message>
        <source>Neither party is liable, and both must limit the harm.</source>
        <translation>双方均免除赔偿责任，但应积极消除影响。</translation>
    </message>
    <message>
        <source>The manager pays %1, and the custodian %2</source>
        <translation>管理人承担 %1，托管人承担 %2</translation>
    </message>
    <message>
        <source>The agreement leaves the split to the parties: enter the share that they agree</source>
        <translation>协议未约定分担比例，请录入双方商定的比例</translation>
    </message>
    <message>
        <source>Published income</source>
        <translation>已公告万份收益</translation>
    </message>
    <message>
        <source>Published NAV</source>
        <translation>已公告净值</translation>
    </message>
    <message>
        <source>Corrected income</source>
        <translation>更正后万份收益</translation>
    </message>
    <message>
        <source>Corrected NAV</source>
        <translation>更正后净值</translation>
    </message>
    <message>
        <source>Applied on</source>
        <translation>申请日期</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>持有人</translation>
    </message>
    <message>
        <source>Investors lost</source>
        <translation>投资人损失</translation>
    </message>
    <message>
        <source>The fund lost</source>
        <translation>基金财产损失</translation>
    </message>
    <message>
        <source>Some of these days have new input. Reopen them if they are signed, and run the day-end.</source>
        <translation>部分日期的输入已变动。已签发的请先重新打开，再运行日终。</translation>
    </message>
    <message>
        <source>What was published for these days equals our books. If our books are wrong too, reopen the days, correct the input and run the day-end.</source>
        <translation>这些日期已公告的数据与我方账簿一致。如我方账簿同样有误，请重新打开这些日期，更正输入后运行日终。</translation>
    </message>
    <message>
        <source>Investors lost %1, and the fund %2.</source>
        <translation>投资人损失 %1，基金财产损失 %2。</translation>
    </message>
    <message>
        <source>The manager, by %1: %2</source>
        <translation>管理人应于 %1 前：%2</translation>
    </message>
    <message>
        <source>Valuation day</source>
        <translation>估值日</translation>
    </message>
    <message>
        <source>NAVs are moved</source>
        <translation>调整方向</translation>
    </message>
    <message>
        <source>Up, for subscriptions</source>
        <translation>上调（大额申购）</translation>
    </message>
    <message>
        <source>Down, for redemptions</source>
        <translation>下调（大额赎回）</translation>
    </message>
    <message>
        <source>Swing factor</source>
        <translation>摆动因子</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>From the day</source>
        <translation>起始日期</translation>
    </message>
    <message>
        <source>Valuation is</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>Valuation suspended</source>
        <translation>暂停估值</translation>
    </message>
    <message>
        <source>Valuation resumed</source>
        <translation>恢复估值</translation>
    </message>
    <message>
        <source>Pocket of</source>
        <translation>侧袋启用日</translation>
    </message>
    <message>
        <source>Found on</source>
        <translation>发现日期</translation>
    </message>
    <message>
        <source>What went wrong</source>
        <translation>差错原因</translation>
    </message>
    <message>
        <source>First wrong day</source>
        <translation>差错起始日</translation>
    </message>
    <message>
        <source>Last wrong day</source>
        <translation>差错截止日</translation>
    </message>
    <message>
        <source>At fault</source>
        <translation>责任认定</translation>
    </message>
    <message>
        <source>The manager, and our review let it through</source>
        <translation>管理人出错，托管人复核未发现</translation>
    </message>
    <message>
        <source>The manager alone</source>
        <translation>仅管理人</translation>
    </message>
    <message>
        <source>The custodian alone</source>
        <translation>仅托管人</translation>
    </message>
    <message>
        <source>A third party&apos;s data, or force majeure</source>
        <translation>第三方数据错误或不可抗力</translation>
    </message>
    <message>
        <source>Custodian&apos;s agreed share</source>
        <translation>商定的托管人分担比例</translation>
    </message>
    <message>
        <source>Such as 30%, where the agreement sets none</source>
        <translation>如 30%，协议未约定时填写</translation>
    </message>
    <message>
        <source>Reported to the regulator on</source>
        <translation>监管备案日期</translation>
    </message>
    <message>
        <source>Announced on</source>
        <translation>公告日期</translation>
    </message>
    <message>
        <source>Made good on</source>
        <translation>赔偿完成日期</translation>
    </message>
    <message>
        <source>Swing pricing</source>
        <translation>摆动定价</translation>
    </message>
    <message>
        <source>NAV precision</source>
        <translation>净值精度</translation>
    </message>
    <message>
        <source>Suspension</source>
        <translation>暂停与恢复估值</translation>
    </message>
    <message>
        <source>Side pocket</source>
        <translation>侧袋</translation>
    </message>
    <message>
        <source>Valuation errors</source>
        <translation>估值差错</translation>
    </message>
    <message>
        <source>Made good</source>
        <translation>已赔偿</translation>
    </message>
    <message>
        <source>Being dealt with</source>
        <translation>处理中</translation>
    </message>
    <message>
        <source>Less a discount of %1 (AAP)</source>
        <translation>扣除流动性折扣 %1（AAP）</translation>
    </message>
    <message>
        <source>Of which %1, until %2</source>
        <translation>其中：%1，至 %2</translation>
    </message>
    <message>
        <source>Valued at</source>
        <translation>估值方法</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Contract value</source>
        <translation>合约价值</translation>
    </message>
    <message>
        <source>Opened at, or premium</source>
        <translation>初始合约价值或权利金</translation>
    </message>
    <message>
        <source>Margin in use</source>
        <translation>占用保证金</translation>
    </message>
    <message>
        <source>Short position</source>
        <translation>空头</translation>
    </message>
    <message>
        <source>Long position</source>
        <translation>多头</translation>
    </message>
    <message>
        <source>Call deposit, %1 days&apos; notice</source>
        <translation>%1 天通知存款</translation>
    </message>
    <message>
        <source>Net assets, not published</source>
        <translation>资产净值（不披露）</translation>
    </message>
    <message>
        <source>Should move to %1</source>
        <translation>应调整为 %1</translation>
    </message>
    <message>
        <source>Income per 10,000 units</source>
        <translation>每万份收益</translation>
    </message>
    <message>
        <source>7-day yield %</source>
        <translation>七日年化收益率 %</translation>
    </message>
    <message>
        <source>Net income</source>
        <translation>净收益</translation>
    </message>
    <message>
        <source>Shadow deviation %</source>
        <translation>偏离度 %</translation>
    </message>
    <message>
        <source>Shadow gap</source>
        <translation>偏离金额</translation>
    </message>
    <message>
        <source>Average maturity</source>
        <translation>平均剩余期限</translation>
    </message>
    <message>
        <source>Average life</source>
        <translation>平均剩余存续期</translation>
    </message>
    <message>
        <source>Liquid within 5 days %</source>
        <translation>五日内可变现资产 %</translation>
    </message>
    <message>
        <source>Top ten holders %</source>
        <translation>前十名持有人 %</translation>
    </message>
    <message>
        <source>Units redeemed</source>
        <translation>赎回份额</translation>
    </message>
    <message>
        <source>Fee due</source>
        <translation>应收强制赎回费</translation>
    </message>
    <message>
        <source>Fee charged</source>
        <translation>已收费用</translation>
    </message>
    <message>
        <source>Charged</source>
        <translation>已收取</translation>
    </message>
    <message>
        <source>Not charged in full</source>
        <translation>未足额收取</translation>
    </message>
    <message>
        <source>May be due: the holder, the deviation or the liquid assets are not known</source>
        <translation>可能应收：持有人、偏离度或可变现资产未知</translation>
    </message>
    <message>
        <source>Effective rate, % a year</source>
        <translation>实际利率（年 %）</translation>
    </message>
    <message>
        <source>Amortised cost</source>
        <translation>摊余成本</translation>
    </message>
    <message>
        <source>Shadow price</source>
        <translation>影子价格</translation>
    </message>
    <message>
        <source>Shadow value</source>
        <translation>影子市值</translation>
    </message>
    <message>
        <source>None for the day</source>
        <translation>缺少当日价格</translation>
    </message>
    <message>
        <source>This fund is not valued at amortised cost. Choose a money-market fund.</source>
        <translation>本基金不按摊余成本估值，请选择货币市场基金。</translation>
    </message>
    <message>
        <source>No day-end has been run for this fund yet.</source>
        <translation>本基金尚未运行日终。</translation>
    </message>
    <message>
        <source>%1: %2 per 10,000 units, 7-day yield %3</source>
        <translation>%1：每万份收益 %2，七日年化 %3</translation>
    </message>
    <message>
        <source>Shadow deviation</source>
        <translation>偏离度</translation>
    </message>
    <message>
        <source>Our income</source>
        <translation>我方万份收益</translation>
    </message>
    <message>
        <source>Their income</source>
        <translation>管理人万份收益</translation>
    </message>
    <message>
        <source>Our yield %</source>
        <translation>我方七日年化 %</translation>
    </message>
    <message>
        <source>Their yield %</source>
        <translation>管理人七日年化 %</translation>
    </message>
    <message>
        <source>Remainder brought forward</source>
        <translation>上日余额</translation>
    </message>
    <message>
        <source>Shared among holders</source>
        <translation>分配给持有人</translation>
    </message>
    <message>
        <source>Remainder carried on</source>
        <translation>转入下日余额</translation>
    </message>
    <message>
        <source>Units in our books</source>
        <translation>账面份额</translation>
    </message>
    <message>
        <source>Units in the register</source>
        <translation>名册份额</translation>
    </message>
    <message>
        <source>Units have changed since the register</source>
        <translation>名册日后份额已变动</translation>
    </message>
    <message>
        <source>The day&apos;s income</source>
        <translation>当日收益</translation>
    </message>
    <message>
        <source>This month&apos;s, to be carried</source>
        <translation>本月累计待结转</translation>
    </message>
    <message>
        <source>Income of %1, by the register of %2. Holders: %3. The top ten hold %4%.</source>
        <translation>%1 的收益，按 %2 的名册分配。持有人 %3 户，前十名持有 %4%。</translation>
    </message>
    <message>
        <source>Of which %1</source>
        <translation>其中：%1</translation>
    </message>
    <message>
        <source>%1, %2: we cannot work it out yet, so it has not been reviewed</source>
        <translation>%1，%2：我方尚无法算出，未能复核</translation>
    </message>
    <message>
        <source>%1, %2: their table does not give it</source>
        <translation>%1，%2：管理人估值表未列示</translation>
    </message>
    <message>
        <source>Rights granted</source>
        <translation>获配配股权</translation>
    </message>
    <message>
        <source>Part of the principal repaid</source>
        <translation>分期还本</translation>
    </message>
    <message>
        <source>Sold back to the issuer</source>
        <translation>债券回售</translation>
    </message>
    <message>
        <source>Conversion into shares</source>
        <translation>可转债转股</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>行权</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>到期终止</translation>
    </message>
    <message>
        <source>Moved to another market</source>
        <translation>转托管</translation>
    </message>
    <message>
        <source>Money fund&apos;s income</source>
        <translation>货币基金收益</translation>
    </message>
    <message>
        <source>Income reinvested</source>
        <translation>红利再投资</translation>
    </message>
    <message>
        <source>Margin in use adjusted</source>
        <translation>调整交易保证金</translation>
    </message>
    <message>
        <source>Futures account paid in or out</source>
        <translation>期货账户出入金</translation>
    </message>
    <message>
        <source>VAT and surcharges</source>
        <translation>增值税及附加</translation>
    </message>
    <message>
        <source>Amortisation</source>
        <translation>折溢价摊销</translation>
    </message>
    <message>
        <source>Income distributed</source>
        <translation>收益分配</translation>
    </message>
    <message>
        <source>Income carried into units</source>
        <translation>收益结转份额</translation>
    </message>
    <message>
        <source>Units moved to another class</source>
        <translation>份额升降级</translation>
    </message>
    <message>
        <source>Moved to the side pocket</source>
        <translation>转入侧袋</translation>
    </message>
    <message>
        <source>Paid to the side pocket&apos;s holders</source>
        <translation>侧袋变现分配</translation>
    </message>
    <message>
        <source>Contracts held</source>
        <translation>持仓手数</translation>
    </message>
    <message>
        <source>Valuation is suspended, so there is no NAV to review.</source>
        <translation>已暂停估值，没有须复核的份额净值。</translation>
    </message>
    <message>
        <source>Bring the deviation back within its threshold</source>
        <translation>将偏离度调整到阈值以内</translation>
    </message>
    <message>
        <source>Stop taking subscriptions</source>
        <translation>暂停接受申购</translation>
    </message>
    <message>
        <source>Cover the potential loss from the risk reserve or own money</source>
        <translation>以风险准备金或固有资金弥补潜在损失</translation>
    </message>
    <message>
        <source>Restate at fair value, or stop redemptions and wind up</source>
        <translation>按公允价值调整账面，或暂停赎回并清算</translation>
    </message>
    <message>
        <source>Announce the deviation</source>
        <translation>就偏离度发布临时报告</translation>
    </message>
    <message>
        <source>Charge the forced redemption fee</source>
        <translation>补收强制赎回费</translation>
    </message>
    <message>
        <source>Report the NAV error to the regulator</source>
        <translation>就估值差错报监管备案</translation>
    </message>
    <message>
        <source>Announce the NAV error</source>
        <translation>公告估值差错</translation>
    </message>
    <message>
        <source>See the NAV error&apos;s losses made good</source>
        <translation>落实估值差错的赔偿</translation>
    </message>
    <message>
        <source>%1 is not held on %2</source>
        <translation>%2 未持有 %1</translation>
    </message>
    <message>
        <source>the securities table does not give %1 with its underlying and its price of conversion or exercise</source>
        <translation>证券表中没有 %1，或缺少其标的证券及转股价、行权价</translation>
    </message>
    <message>
        <source>%1 is locked up, and its price for %2 has no volatility from which to work out the discount</source>
        <translation>%1 处于限售期，但 %2 的行情没有波动率，无法计算流动性折扣</translation>
    </message>
    <message>
        <source>more of %1 is sold than the %2 that are free to sell</source>
        <translation>卖出 %1 的数量超过可卖出的 %2</translation>
    </message>
    <message>
        <source>the event %1 needs a money-market fund or a side pocket, which this is not or has not</source>
        <translation>业务事项 %1 仅适用于货币市场基金或已启用侧袋的基金</translation>
    </message>
    <message>
        <source>The fund&apos;s terms do not provide for this. If its contract does, change the terms first, under Funds.</source>
        <translation>本基金的条款未约定此项。如基金合同有约定，请先在“基金”中变更条款。</translation>
    </message>
    <message>
        <source>places of income per 10,000 units</source>
        <translation>每万份收益位数</translation>
    </message>
    <message>
        <source>rounding of that income</source>
        <translation>每万份收益舍入方式</translation>
    </message>
    <message>
        <source>formula of the 7-day yield</source>
        <translation>七日年化公式</translation>
    </message>
    <message>
        <source>days in a simple yield&apos;s year</source>
        <translation>单利年化的年天数</translation>
    </message>
    <message>
        <source>carrying income into units</source>
        <translation>收益结转方式</translation>
    </message>
    <message>
        <source>base of the forced redemption fee</source>
        <translation>强制赎回费计费基数</translation>
    </message>
    <message>
        <source>least holding in class B</source>
        <translation>B 类最低持有份额</translation>
    </message>
    <message>
        <source>swing pricing</source>
        <translation>摆动定价</translation>
    </message>
    <message>
        <source>emergency NAV precision</source>
        <translation>净值精度应急调整</translation>
    </message>
    <message>
        <source>side pocket</source>
        <translation>侧袋机制</translation>
    </message>
    <message>
        <source>VAT on credit bonds&apos; interest</source>
        <translation>信用债利息增值税率</translation>
    </message>
    <message>
        <source>VAT on public and financial bonds&apos; interest</source>
        <translation>政府债及金融债利息增值税率</translation>
    </message>
    <message>
        <source>VAT on gains on shares and bonds</source>
        <translation>股票债券转让增值税率</translation>
    </message>
    <message>
        <source>VAT on other gains</source>
        <translation>其他转让增值税率</translation>
    </message>
    <message>
        <source>surcharges on VAT</source>
        <translation>附加税费率</translation>
    </message>
    <message>
        <source>tax withheld from credit bonds&apos; interest</source>
        <translation>利息代扣税率</translation>
    </message>
    <message>
        <source>tax withheld from dividends</source>
        <translation>股息代扣税率</translation>
    </message>
    <message>
        <source>tax withheld from Hong Kong dividends</source>
        <translation>港股股息代扣税率</translation>
    </message>
    <message>
        <source>Rounded half up</source>
        <translation>四舍五入</translation>
    </message>
    <message>
        <source>Truncated</source>
        <translation>去尾</translation>
    </message>
    <message>
        <source>Compound</source>
        <translation>复利</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>单利</translation>
    </message>
    <message>
        <source>The year&apos;s own</source>
        <translation>当年实际天数</translation>
    </message>
    <message>
        <source>Monthly, on the first trading day</source>
        <translation>按月，于首个交易日结转</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>按日结转</translation>
    </message>
    <message>
        <source>As the registrar confirms</source>
        <translation>按登记机构确认</translation>
    </message>
    <message>
        <source>The whole application</source>
        <translation>整笔赎回申请</translation>
    </message>
    <message>
        <source>The part above the threshold</source>
        <translation>超过阈值的部分</translation>
    </message>
    <message>
        <source>Not provided for</source>
        <translation>未约定</translation>
    </message>
    <message>
        <source>Provided for</source>
        <translation>已约定</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>业务事项</translation>
    </message>
    <message>
        <source>Bonds&apos; schedules</source>
        <translation>债券条款</translation>
    </message>
    <message>
        <source>Closing price</source>
        <translation>收盘价</translation>
    </message>
    <message>
        <source>Third party&apos;s clean price</source>
        <translation>第三方估值净价</translation>
    </message>
    <message>
        <source>Third party&apos;s full price</source>
        <translation>第三方估值全价</translation>
    </message>
    <message>
        <source>Price to maturity</source>
        <translation>长待偿期价格</translation>
    </message>
    <message>
        <source>Published unit NAV</source>
        <translation>基金份额净值</translation>
    </message>
    <message>
        <source>Par, with daily income</source>
        <translation>面值，逐日计提收益</translation>
    </message>
    <message>
        <source>Settlement price</source>
        <translation>结算价</translation>
    </message>
    <message>
        <source>Supplied price</source>
        <translation>第三方提供的价格</translation>
    </message>
    <message>
        <source>The listed share&apos;s close</source>
        <translation>同一股票的收盘价</translation>
    </message>
    <message>
        <source>Close less subscription price</source>
        <translation>收盘价减配股价</translation>
    </message>
    <message>
        <source>At cost</source>
        <translation>按成本</translation>
    </message>
    <message>
        <source>Agreed fair value</source>
        <translation>商定的公允价值</translation>
    </message>
    <message>
        <source>The opening table&apos;s price</source>
        <translation>期初估值表价格</translation>
    </message>
    <message>
        <source>locked up from a placement</source>
        <translation>非公开发行限售</translation>
    </message>
    <message>
        <source>locked up from an offering</source>
        <translation>公开发行限售</translation>
    </message>
    <message>
        <source>not yet listed</source>
        <translation>未上市</translation>
    </message>
    <message>
        <source>sold back to the issuer</source>
        <translation>已登记回售</translation>
    </message>
    <message>
        <source>Carried at its book value: it cannot be amortised without a schedule that will be met</source>
        <translation>按账面价值挂账：没有可据以摊销的兑付安排</translation>
    </message>
    <message>
        <source>It has no price yet, and stands at cost</source>
        <translation>尚无价格，按成本估值</translation>
    </message>
    <message>
        <source>No volatility for the day: the last one gives the lock-up discount</source>
        <translation>缺少当日波动率，沿用最近一次的波动率计算流动性折扣</translation>
    </message>
    <message>
        <source>Its margin is not known: give a margin rate, or the margin with its price</source>
        <translation>保证金未知：请提供保证金比例，或随行情提供单位保证金</translation>
    </message>
    <message>
        <source>The futures and options account lacks this much for its margin</source>
        <translation>期货期权账户可用资金不足，须追加此金额的保证金</translation>
    </message>
    <message>
        <source>No shadow price for the day, so the deviation is not known</source>
        <translation>缺少当日影子价格，偏离度无法计算</translation>
    </message>
    <message>
        <source>The NAVs are swung. Net assets do not include this amount</source>
        <translation>份额净值已作摆动调整，资产净值不含此金额</translation>
    </message>
    <message>
        <source>The NAVs are given to more places on this day</source>
        <translation>当日份额净值已提高精度</translation>
    </message>
    <message>
        <source>What went to the side pocket is half of net assets or more: valuation must be suspended</source>
        <translation>特定资产达到前一估值日资产净值的 50%，应当暂停估值</translation>
    </message>
    <message>
        <source>No rate has been given for the period from %1, so the last one stands</source>
        <translation>缺少自 %1 起的浮动利率，沿用上期利率</translation>
    </message>
    <message>
        <source>In default since %1: no interest accrues, and nothing falls due</source>
        <translation>自 %1 起违约：停止计息，不确认到期本息</translation>
    </message>
    <message>
        <source>No income per 10,000 units for %1, so none has accrued</source>
        <translation>缺少 %1 的万份收益，未计提收益</translation>
    </message>
    <message>
        <source>The shadow deviation has been at a threshold since %1</source>
        <translation>影子定价偏离度自 %1 起触及阈值</translation>
    </message>
    <message>
        <source>Redemptions applied for on %1 may owe this much more in forced fees</source>
        <translation>%1 申请的赎回可能少收此金额的强制赎回费</translation>
    </message>
    <message>
        <source>The side pocket of %1 is apart from these figures</source>
        <translation>%1 启用的侧袋不计入以上数据</translation>
    </message>
    <message>
        <source>Stands through</source>
        <translation>持续至</translation>
    </message>
    <message>
        <source>Empty: until the next market price</source>
        <translation>留空：至下一个市场价格为止</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>衍生品</translation>
    </message>
    <message>
        <source>%1: give a percentage from 0 to below %2.</source>
        <translation>%1：请输入不小于 0 且小于 %2 的百分数。</translation>
    </message>
    <message>
        <source>Money-market fund</source>
        <translation>货币基金</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>走势</translation>
    </message>
    <message>
        <source>Daily income</source>
        <translation>每日收益</translation>
    </message>
    <message>
        <source>Deviation and maturity</source>
        <translation>偏离度与期限</translation>
    </message>
    <message>
        <source>Shadow prices</source>
        <translation>影子定价</translation>
    </message>
    <message>
        <source>Holders&apos; income</source>
        <translation>持有人收益</translation>
    </message>
    <message>
        <source>Forced redemption fees</source>
        <translation>强制赎回费</translation>
    </message>
    <message>
        <source>No redemption has met the conditions for the forced fee.</source>
        <translation>没有符合强制赎回费条件的赎回。</translation>
    </message>
    <message>
        <source>Import a holder register of an earlier day, and run the day-end.</source>
        <translation>请导入此前某一日的持有人名册，并运行日终。</translation>
    </message>
    <message>
        <source>Special valuation</source>
        <translation>特殊估值</translation>
    </message>
    <message>
        <source>On a day of large subscriptions or redemptions, the NAV of every class is moved by the factor. Net assets stay as they are.</source>
        <translation>发生大额申购或赎回时，各类份额净值按摆动因子调整，资产净值不变。</translation>
    </message>
    <message>
        <source>One day&apos;s NAVs are given to more places, so that the rounding of a large redemption does not fall on those who stay.</source>
        <translation>提高某一日份额净值的精度，避免大额赎回的尾差损害留存持有人。</translation>
    </message>
    <message>
        <source>While valuation is suspended the books go on, and no NAV is struck or reviewed. Add another record to resume it.</source>
        <translation>暂停估值期间照常记账，但不计算、不复核份额净值。恢复估值时请新增一条记录。</translation>
    </message>
    <message>
        <source>A holding goes whole to a side pocket at the start of the day. The pocket bears no fee and has no NAV, and the limits apply to the rest.</source>
        <translation>该持仓于当日开始时整体转入侧袋。侧袋不计费用、不披露净值，投资限制仅适用于主袋。</translation>
    </message>
    <message>
        <source>Side pocket&apos;s books</source>
        <translation>侧袋账簿</translation>
    </message>
    <message>
        <source>An error found after publication. Once it is approved, the next tab works out its days, its losses and who pays.</source>
        <translation>公告后发现的估值差错。批准后，下一页签将算出受影响的日期、损失和责任分担。</translation>
    </message>
    <message>
        <source>Losses and liability</source>
        <translation>差错损失与责任</translation>
    </message>
    <message>
        <source>The fund has no side pocket on this day.</source>
        <translation>本基金当日没有侧袋。</translation>
    </message>
    <message>
        <source>The side pocket has no entry on this day.</source>
        <translation>侧袋当日没有分录。</translation>
    </message>
    <message>
        <source>Nobody dealt at a wrong NAV.</source>
        <translation>没有按错误净值确认的申购或赎回。</translation>
    </message>
    <message>
        <source>No error is on file. Record one under Valuation errors.</source>
        <translation>没有已登记的估值差错。请在“估值差错”页签登记。</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>%1 (by a provisional calendar)</source>
        <translation>%1（依据暂定日历）</translation>
    </message>
    <message>
        <source>the event %2 does not apply to a security of the kind of %1</source>
        <translation>事项 %2 不适用于 %1 这类证券</translation>
    </message>
    <message>
        <source>It lapsed though it was worth this much to exercise: is an exercise missing?</source>
        <translation>到期时仍有此行权价值，却按作废处理：是否漏了行权记录？</translation>
    </message>
    <message>
        <source>Income %1</source>
        <translation>万份收益 %1</translation>
    </message>
    <message>
        <source>The day&apos;s income, by our books</source>
        <translation>本行核算的当日收益</translation>
    </message>
    <message>
        <source>by the terms, income is not carried into units on %1; to follow the registrar&apos;s days, set the carry to “As the registrar confirms”</source>
        <translation>按条款，%1 不是收益结转日；如以登记机构的结转日为准，请将结转方式改为“按登记机构确认”</translation>
    </message>
    <message>
        <source>Your income per 10,000 units and 7-day yields are the same as ours above, and we confirm them.</source>
        <translation>贵方各类份额的每万份收益和七日年化收益率与上表一致，我行予以确认。</translation>
    </message>
    <message>
        <source>Close, interest included</source>
        <translation>收盘价（全价）</translation>
    </message>
    <message>
        <source>%1: our NAV is swung for the day, and theirs is not moved by the same factor</source>
        <translation>%1：我行当日净值已按摆动定价调整，管理人未按同一因子调整</translation>
    </message>
    <message>
        <source>%1 has gone to our side pocket, and is still in their table</source>
        <translation>%1已转入我行侧袋账户，管理人估值表中仍有该证券</translation>
    </message>
    <message>
        <source>None was submitted. Deal with that fund, or submit the others one by one.</source>
        <translation>均未提交。请先处理该基金，或逐只提交其他基金。</translation>
    </message>
    <message>
        <source>Average maturity, days</source>
        <translation>平均剩余期限（天）</translation>
    </message>
    <message>
        <source>Average life, days</source>
        <translation>平均剩余存续期（天）</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>持有人户数</translation>
    </message>
    <message>
        <source>Largest holder, %</source>
        <translation>第一大持有人（%）</translation>
    </message>
    <message>
        <source>Top ten, %</source>
        <translation>前十名（%）</translation>
    </message>
    <message>
        <source>%1, when our books close</source>
        <translation>%1（账簿结束）</translation>
    </message>
    <message>
        <source>Undistributed profit</source>
        <translation>未分配利润</translation>
    </message>
    <message>
        <source>Of which realised</source>
        <translation>其中已实现</translation>
    </message>
    <message>
        <source>Distributable profit</source>
        <translation>可供分配利润</translation>
    </message>
    <message>
        <source>For 10 units</source>
        <translation>每10份可分配</translation>
    </message>
    <message>
        <source>Base day</source>
        <translation>基准日</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>分配方案</translation>
    </message>
    <message>
        <source>Record day</source>
        <translation>权益登记日</translation>
    </message>
    <message>
        <source>Ex-date</source>
        <translation>除息日</translation>
    </message>
    <message>
        <source>Distributed</source>
        <translation>分配总额</translation>
    </message>
    <message>
        <source>Reinvested</source>
        <translation>红利再投资</translation>
    </message>
    <message>
        <source>Paid in cash</source>
        <translation>已付现金</translation>
    </message>
    <message>
        <source>Plan refused</source>
        <translation>不予通过</translation>
    </message>
    <message>
        <source>Waiting for its ex-date</source>
        <translation>待除息</translation>
    </message>
    <message>
        <source>Booked, to be paid</source>
        <translation>已入账，待划款</translation>
    </message>
    <message>
        <source>Being paid</source>
        <translation>划款中</translation>
    </message>
    <message>
        <source>Paid in full</source>
        <translation>已发放</translation>
    </message>
    <message>
        <source>Condition of the plan</source>
        <translation>复核事项</translation>
    </message>
    <message>
        <source>By the plan</source>
        <translation>按方案</translation>
    </message>
    <message>
        <source>Held against</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Not met</source>
        <translation>不符合</translation>
    </message>
    <message>
        <source>Check the fund contract</source>
        <translation>须核对基金合同</translation>
    </message>
    <message>
        <source>Not in the agreement</source>
        <translation>协议未约定</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>符合</translation>
    </message>
    <message>
        <source>Distributable profit as stated</source>
        <translation>方案所载可供分配利润</translation>
    </message>
    <message>
        <source>Within distributable profit</source>
        <translation>不超过可供分配利润</translation>
    </message>
    <message>
        <source>NAV not below par afterwards</source>
        <translation>分配后净值不低于面值</translation>
    </message>
    <message>
        <source>Least amount</source>
        <translation>最低分配金额</translation>
    </message>
    <message>
        <source>Times this year</source>
        <translation>本年分配次数</translation>
    </message>
    <message>
        <source>Cash or reinvestment</source>
        <translation>分配方式</translation>
    </message>
    <message>
        <source>Last day to pay</source>
        <translation>红利发放期限</translation>
    </message>
    <message>
        <source>A supervisor signs it here.</source>
        <translation>待主管在此签署。</translation>
    </message>
    <message>
        <source>Send the opinion to the manager.</source>
        <translation>请将复核意见书送管理人。</translation>
    </message>
    <message>
        <source>The day-end books it on the ex-date.</source>
        <translation>除息日日终自动入账。</translation>
    </message>
    <message>
        <source>Left to pay in cash: %1.</source>
        <translation>尚需现金支付 %1。</translation>
    </message>
    <message>
        <source>Its instruction is waiting to be checked or released.</source>
        <translation>划款指令待审核或放行。</translation>
    </message>
    <message>
        <source>Register of</source>
        <translation>名册日期</translation>
    </message>
    <message>
        <source>Occasion</source>
        <translation>事由</translation>
    </message>
    <message>
        <source>At our request</source>
        <translation>托管人索取</translation>
    </message>
    <message>
        <source>Our opinion</source>
        <translation>复核意见</translation>
    </message>
    <message>
        <source>Period covered</source>
        <translation>报告期</translation>
    </message>
    <message>
        <source>Duties ended on</source>
        <translation>职责终止日</translation>
    </message>
    <message>
        <source>Life event</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>Offering closed on</source>
        <translation>募集结束日</translation>
    </message>
    <message>
        <source>Proposed on</source>
        <translation>提出日</translation>
    </message>
    <message>
        <source>Last day of the contract</source>
        <translation>基金合同终止日</translation>
    </message>
    <message>
        <source>Successor</source>
        <translation>接任方</translation>
    </message>
    <message>
        <source>Done on</source>
        <translation>完成日</translation>
    </message>
    <message>
        <source>Amount received</source>
        <translation>到账金额</translation>
    </message>
    <message>
        <source>Amount verified</source>
        <translation>验资金额</translation>
    </message>
    <message>
        <source>Accountants who signed</source>
        <translation>签字注册会计师人数</translation>
    </message>
    <message>
        <source>Units of the holders who nominate</source>
        <translation>提名人持有份额</translation>
    </message>
    <message>
        <source>Units attending</source>
        <translation>参会份额</translation>
    </message>
    <message>
        <source>Units in favour</source>
        <translation>同意份额</translation>
    </message>
    <message>
        <source>Costs of liquidation</source>
        <translation>清算费用</translation>
    </message>
    <message>
        <source>Registers asked for</source>
        <translation>索取名册</translation>
    </message>
    <message>
        <source>Distribution plan</source>
        <translation>收益分配方案</translation>
    </message>
    <message>
        <source>Review of a report</source>
        <translation>报告复核</translation>
    </message>
    <message>
        <source>Custodian&apos;s report</source>
        <translation>托管人报告</translation>
    </message>
    <message>
        <source>Life events</source>
        <translation>重大事项</translation>
    </message>
    <message>
        <source>On file</source>
        <translation>已登记</translation>
    </message>
    <message>
        <source>In hand, %1 of %2</source>
        <translation>进行中 %1/%2</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Manager or successor</source>
        <translation>管理人或接任方</translation>
    </message>
    <message>
        <source>Papers filed</source>
        <translation>附件数</translation>
    </message>
    <message>
        <source>Particulars</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Not yet reached</source>
        <translation>未到此步</translation>
    </message>
    <message>
        <source>Done late</source>
        <translation>逾期完成</translation>
    </message>
    <message>
        <source>A supervisor signs the event before its steps can be recorded.</source>
        <translation>主管签署立项后方可登记各步骤。</translation>
    </message>
    <message>
        <source>Verified: %1. Net assets when our books opened: %2.</source>
        <translation>验资金额 %1，建账日净资产 %2。</translation>
    </message>
    <message>
        <source>Once the contract is in force, take the fund on from its first valuation table.</source>
        <translation>基金合同生效后，凭首日估值表建账。</translation>
    </message>
    <message>
        <source>When the hand-over is signed, the fund passes to the new manager and their liaison.</source>
        <translation>交接签署后，基金即归新管理人及其联络人。</translation>
    </message>
    <message>
        <source>Export the hand-over for the new custodian. When it is signed, our day-ends stop.</source>
        <translation>请为新托管人导出移交包。交接签署后，我方不再日终。</translation>
    </message>
    <message>
        <source>If fees, precision or limits change, change the terms too.</source>
        <translation>如费率、精度或投资限制有变，请同时变更条款。</translation>
    </message>
    <message>
        <source>After the contract&apos;s last day no fee accrues and no limit applies. Day-ends go on until the payout.</source>
        <translation>合同终止日后不再计提费用、不再适用投资限制，日终继续至剩余财产分配。</translation>
    </message>
    <message>
        <source>Order of payment</source>
        <translation>清偿顺序</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>应付</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>分得</translation>
    </message>
    <message>
        <source>Left over</source>
        <translation>剩余</translation>
    </message>
    <message>
        <source>The fund&apos;s assets</source>
        <translation>基金财产</translation>
    </message>
    <message>
        <source>Taxes owed</source>
        <translation>所欠税款</translation>
    </message>
    <message>
        <source>The fund&apos;s debts</source>
        <translation>基金债务</translation>
    </message>
    <message>
        <source>Holders of %1</source>
        <translation>%1份额持有人</translation>
    </message>
    <message>
        <source>Kept through</source>
        <translation>保管至</translation>
    </message>
    <message>
        <source>Income is shared out here for registers of up to %1 rows.</source>
        <translation>名册超过 %1 行时，不在此逐户计算收益。</translation>
    </message>
    <message>
        <source>%1 (no time is agreed)</source>
        <translation>%1（协议未定期限）</translation>
    </message>
    <message>
        <source>Replaced by a later version</source>
        <translation>已被新版本替代</translation>
    </message>
    <message>
        <source>Our books do not have that day</source>
        <translation>尚无该日账簿</translation>
    </message>
    <message>
        <source>Ties to our units</source>
        <translation>与账面份额一致</translation>
    </message>
    <message>
        <source>Differs from our units</source>
        <translation>与账面份额不符</translation>
    </message>
    <message>
        <source>One holder has %1 units, or %2%</source>
        <translation>一名持有人持有 %1 份，占 %2%</translation>
    </message>
    <message>
        <source> (%1 in the register before)</source>
        <translation>（上期名册 %1 份）</translation>
    </message>
    <message>
        <source>from %1, the periodic report must disclose it</source>
        <translation>达到 %1，应在定期报告中披露</translation>
    </message>
    <message>
        <source>passively, which is allowed</source>
        <translation>系被动达到，不违反约定</translation>
    </message>
    <message>
        <source>by adding units, which is not allowed</source>
        <translation>系主动增持，违反约定</translation>
    </message>
    <message>
        <source>and the registers cannot tell why: ask the manager</source>
        <translation>仅凭名册无法判断成因，应向管理人核实</translation>
    </message>
    <message>
        <source>at or over the cap of %1, %2</source>
        <translation>达到 %1 上限，%2</translation>
    </message>
    <message>
        <source>Outside an open period</source>
        <translation>非开放期申请</translation>
    </message>
    <message>
        <source>The other fund&apos;s half does not match</source>
        <translation>与对方基金的转换记录不符</translation>
    </message>
    <message>
        <source>Not at our NAV</source>
        <translation>与我方净值不符</translation>
    </message>
    <message>
        <source>We have no NAV for that day</source>
        <translation>该日无我方净值</translation>
    </message>
    <message>
        <source>Includes unpaid income</source>
        <translation>含未付收益</translation>
    </message>
    <message>
        <source>Within rounding</source>
        <translation>尾差以内</translation>
    </message>
    <message>
        <source>%1, by a NAV not yet signed</source>
        <translation>%1（净值尚未签署）</translation>
    </message>
    <message>
        <source>Conversion in</source>
        <translation>转换转入</translation>
    </message>
    <message>
        <source>Conversion out</source>
        <translation>转换转出</translation>
    </message>
    <message>
        <source>Distribution reinvested</source>
        <translation>红利再投资</translation>
    </message>
    <message>
        <source>Not the same</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Holders with no id number: %1</source>
        <translation>%1 名持有人缺少证件号码</translation>
    </message>
    <message>
        <source>No holder has %1 of the units or more.</source>
        <translation>没有持有份额达到 %1 的持有人。</translation>
    </message>
    <message>
        <source>It has come</source>
        <translation>已收到</translation>
    </message>
    <message>
        <source>Its day has not come</source>
        <translation>名册日未到</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>定期</translation>
    </message>
    <message>
        <source>Fund contract in force</source>
        <translation>基金合同生效</translation>
    </message>
    <message>
        <source>Fund contract ended</source>
        <translation>基金合同终止</translation>
    </message>
    <message>
        <source>Record day of a distribution</source>
        <translation>分红权益登记日</translation>
    </message>
    <message>
        <source>Id number</source>
        <translation>证件号码</translation>
    </message>
    <message>
        <source>Of all units, %</source>
        <translation>占总份额（%）</translation>
    </message>
    <message>
        <source>Row of the file</source>
        <translation>文件行号</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Change in units</source>
        <translation>份额变动</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Added units</source>
        <translation>增持</translation>
    </message>
    <message>
        <source>Reduced their units</source>
        <translation>减持</translation>
    </message>
    <message>
        <source>Left the fund</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Units on %1</source>
        <translation>%1 份额</translation>
    </message>
    <message>
        <source>Units in this register</source>
        <translation>本名册份额</translation>
    </message>
    <message>
        <source>Applied for on</source>
        <translation>申请日</translation>
    </message>
    <message>
        <source>Amount confirmed</source>
        <translation>确认金额</translation>
    </message>
    <message>
        <source>Amount at our NAV</source>
        <translation>我方重算金额</translation>
    </message>
    <message>
        <source>Units in</source>
        <translation>申购及转入份额</translation>
    </message>
    <message>
        <source>Units out</source>
        <translation>赎回及转出份额</translation>
    </message>
    <message>
        <source>Units the day before</source>
        <translation>前一日总份额</translation>
    </message>
    <message>
        <source>Net redemption, %</source>
        <translation>净赎回比例（%）</translation>
    </message>
    <message>
        <source>Large redemption: over %1</source>
        <translation>巨额赎回：超过 %1</translation>
    </message>
    <message>
        <source>No large redemption</source>
        <translation>未构成巨额赎回</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>未开始</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>开放中</translation>
    </message>
    <message>
        <source>Not yet received</source>
        <translation>未收到</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>待复核</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Line of the report</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>From the close of %1 to the close of %2.</source>
        <translation>自 %1 日终至 %2 日终。</translation>
    </message>
    <message>
        <source>%1 do not tie: %2 against %3.</source>
        <translation>%1不符：%2 对 %3。</translation>
    </message>
    <message>
        <source>The two sides of the balance sheet</source>
        <translation>资产负债表两方</translation>
    </message>
    <message>
        <source>The changes and the net assets</source>
        <translation>净资产变动与期末净资产</translation>
    </message>
    <message>
        <source>The classes and the fund</source>
        <translation>各类别与基金净资产</translation>
    </message>
    <message>
        <source>The asset mix and the total assets</source>
        <translation>资产组合与资产总值</translation>
    </message>
    <message>
        <source>The statements and the day&apos;s NAV</source>
        <translation>报表与当日净值</translation>
    </message>
    <message>
        <source>The statements tie to each other and to the signed NAV.</source>
        <translation>各表勾稽一致，并与已签署的净值一致。</translation>
    </message>
    <message>
        <source>The statements tie to each other. The closing day is not signed yet.</source>
        <translation>各表勾稽一致；期末日尚未签署。</translation>
    </message>
    <message>
        <source>Our books start inside the period, so its movements are unknown and left blank.</source>
        <translation>我方账簿始于报告期内，期间发生额未知，留空。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>报表</translation>
    </message>
    <message>
        <source>Column of the report</source>
        <translation>栏目</translation>
    </message>
    <message>
        <source>The manager&apos;s figure</source>
        <translation>管理人数据</translation>
    </message>
    <message>
        <source>They leave it out</source>
        <translation>管理人未列</translation>
    </message>
    <message>
        <source>Not among ours</source>
        <translation>我方未列</translation>
    </message>
    <message>
        <source>We cannot check it</source>
        <translation>无法核对</translation>
    </message>
    <message>
        <source>received %1, review due %2</source>
        <translation>%1 收到，%2 前复核</translation>
    </message>
    <message>
        <source>No figure was read from the file. Type those that it states, or review its text alone.</source>
        <translation>未能从文件读出数字。可录入其中的数字，或只复核文字。</translation>
    </message>
    <message>
        <source>Figures compared: %1. Not the same: %2. That we cannot check: %3.</source>
        <translation>共核对 %1 项，不一致 %2 项，无法核对 %3 项。</translation>
    </message>
    <message>
        <source>On %1 one holder had %2% of the units: check that the report discloses it</source>
        <translation>%1 有单一持有人占总份额 %2%，请核对报告是否已披露</translation>
    </message>
    <message>
        <source>Distribution to holders</source>
        <translation>收益分配</translation>
    </message>
    <message>
        <source>Plan accepted</source>
        <translation>复核通过</translation>
    </message>
    <message>
        <source>Goes ahead, our disagreement filed with the CSRC</source>
        <translation>有异议，已报证监会备案后实施</translation>
    </message>
    <message>
        <source>%1 %2 yuan for 10 units</source>
        <translation>%1每10份 %2 元</translation>
    </message>
    <message>
        <source>Monthly report</source>
        <translation>月度报表</translation>
    </message>
    <message>
        <source>Quarterly report</source>
        <translation>季度报告</translation>
    </message>
    <message>
        <source>Interim report</source>
        <translation>中期报告</translation>
    </message>
    <message>
        <source>Annual report</source>
        <translation>年度报告</translation>
    </message>
    <message>
        <source>Other disclosure</source>
        <translation>其他披露文件</translation>
    </message>
    <message>
        <source>Marketing material</source>
        <translation>宣传推介材料</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>主要财务指标</translation>
    </message>
    <message>
        <source>Balance sheet</source>
        <translation>资产负债表</translation>
    </message>
    <message>
        <source>Income statement</source>
        <translation>利润表</translation>
    </message>
    <message>
        <source>Changes in net assets</source>
        <translation>净资产变动表</translation>
    </message>
    <message>
        <source>Asset mix</source>
        <translation>基金资产组合</translation>
    </message>
    <message>
        <source>Top ten shares</source>
        <translation>前十名股票</translation>
    </message>
    <message>
        <source>Top five bonds</source>
        <translation>前五名债券</translation>
    </message>
    <message>
        <source>Reviewed and agreed</source>
        <translation>复核无误</translation>
    </message>
    <message>
        <source>Reviewed, with a note</source>
        <translation>复核通过，附说明</translation>
    </message>
    <message>
        <source>Reviewed, and we disagree</source>
        <translation>复核不符</translation>
    </message>
    <message>
        <source>Net assets in all</source>
        <translation>净资产合计</translation>
    </message>
    <message>
        <source>Fair value</source>
        <translation>公允价值</translation>
    </message>
    <message>
        <source>Paid-in capital</source>
        <translation>实收基金</translation>
    </message>
    <message>
        <source>Of total assets, %</source>
        <translation>占总资产比例（%）</translation>
    </message>
    <message>
        <source>Of net assets, %</source>
        <translation>占净值比例（%）</translation>
    </message>
    <message>
        <source>Offering and launch</source>
        <translation>募集与成立</translation>
    </message>
    <message>
        <source>Change of manager</source>
        <translation>更换管理人</translation>
    </message>
    <message>
        <source>Change of custodian</source>
        <translation>更换托管人</translation>
    </message>
    <message>
        <source>Amendment of the agreement</source>
        <translation>托管协议变更</translation>
    </message>
    <message>
        <source>Termination and liquidation</source>
        <translation>终止与清算</translation>
    </message>
    <message>
        <source>Audit and legal opinion</source>
        <translation>外部审计与法律意见</translation>
    </message>
    <message>
        <source>Offering money received</source>
        <translation>募集资金到账</translation>
    </message>
    <message>
        <source>Capital verified</source>
        <translation>验资</translation>
    </message>
    <message>
        <source>Receipt confirmed in writing</source>
        <translation>出具到账确认</translation>
    </message>
    <message>
        <source>Nomination</source>
        <translation>提名</translation>
    </message>
    <message>
        <source>Holders&apos; resolution</source>
        <translation>持有人大会决议</translation>
    </message>
    <message>
        <source>Filing with the CSRC</source>
        <translation>报证监会备案或核准</translation>
    </message>
    <message>
        <source>Announcement</source>
        <translation>公告</translation>
    </message>
    <message>
        <source>Hand-over, and total assets agreed</source>
        <translation>交接并核对资产总值</translation>
    </message>
    <message>
        <source>Audit of the fund</source>
        <translation>离任审计</translation>
    </message>
    <message>
        <source>Amendment signed</source>
        <translation>签订变更协议</translation>
    </message>
    <message>
        <source>Liquidation group formed</source>
        <translation>成立清算小组</translation>
    </message>
    <message>
        <source>Assets realised</source>
        <translation>财产清理与变现</translation>
    </message>
    <message>
        <source>Liquidation report</source>
        <translation>制作清算报告</translation>
    </message>
    <message>
        <source>Remaining assets paid out</source>
        <translation>分配剩余财产</translation>
    </message>
    <message>
        <source>The fund contract has ended</source>
        <translation>基金合同已终止</translation>
    </message>
    <message>
        <source>Send the holder register</source>
        <translation>提交持有人名册</translation>
    </message>
    <message>
        <source>Look into a register that is wrong</source>
        <translation>查明名册不符</translation>
    </message>
    <message>
        <source>Look into a holder over the cap</source>
        <translation>核查单一持有人超限</translation>
    </message>
    <message>
        <source>Look into the registrar&apos;s figures</source>
        <translation>核查申赎确认数据</translation>
    </message>
    <message>
        <source>Agree how to meet a large redemption</source>
        <translation>商定巨额赎回的处理</translation>
    </message>
    <message>
        <source>Pay the distribution</source>
        <translation>划付分红款</translation>
    </message>
    <message>
        <source>Send the report for review</source>
        <translation>提交报告复核</translation>
    </message>
    <message>
        <source>Review the report</source>
        <translation>复核报告</translation>
    </message>
    <message>
        <source>Issue the custodian&apos;s report</source>
        <translation>出具托管人报告</translation>
    </message>
    <message>
        <source>Take the next step</source>
        <translation>办理重大事项</translation>
    </message>
    <message>
        <source>the plan distributes nothing to any class</source>
        <translation>请填写至少一个类别的分配金额</translation>
    </message>
    <message>
        <source>a money-market fund shares out its income every day, and carries it into units</source>
        <translation>货币基金每日分配收益并结转份额，不适用分红方案和红利再投资</translation>
    </message>
    <message>
        <source>an earlier step has not been signed</source>
        <translation>前面的步骤尚未签署</translation>
    </message>
    <message>
        <source>two or more certified accountants must sign the verification</source>
        <translation>验资报告须由两名以上注册会计师签字</translation>
    </message>
    <message>
        <source>it is short of 200 million yuan, 200 million units or 200 holders; for a sponsored fund, say so in the note</source>
        <translation>未达到 2 亿元、2 亿份、200 人的备案条件；如为发起式基金，请在“说明”中注明</translation>
    </message>
    <message>
        <source>we received %1, and %2 was verified</source>
        <translation>到账金额 %1 与验资金额 %2 不一致</translation>
    </message>
    <message>
        <source>holders of %1 units cannot nominate: it takes %2</source>
        <translation>提名人持有 %1 份，不足所需的 %2 份</translation>
    </message>
    <message>
        <source>%1 units is more than the %2 that there are</source>
        <translation>%1 份超过了总数 %2 份</translation>
    </message>
    <message>
        <source>%1 in favour is less than two thirds of the %2 attending</source>
        <translation>同意 %1 份，不足参会 %2 份的三分之二</translation>
    </message>
    <message>
        <source>This file names holders. Look at them under Holders and dealing; a supervisor may save the file itself.</source>
        <translation>该文件含持有人信息，请在“名册与申赎”中查看；原件可由主管另存。</translation>
    </message>
    <message>
        <source>Our books do not have the close of %1.</source>
        <translation>我方账簿尚无 %1 的日终数据。</translation>
    </message>
    <message>
        <source>A plan that does not meet the agreement cannot be accepted. Refuse it, or have it mended.</source>
        <translation>不符合托管协议的方案不能通过，请选择不予通过，或请管理人修改。</translation>
    </message>
    <message>
        <source>This fund&apos;s agreement does not let a plan go ahead over our disagreement.</source>
        <translation>本基金的托管协议未约定有异议时仍可实施方案。</translation>
    </message>
    <message>
        <source>Nothing booked is left to pay, or an instruction for it is in hand.</source>
        <translation>没有已入账待支付的分红款，或已有指令在办。</translation>
    </message>
    <message>
        <source>The registrar&apos;s clearing account is not on file. Add it under Instructions, Payees on file.</source>
        <translation>尚未登记注册登记清算账户，请先在“划款指令”的预留收款账户中添加。</translation>
    </message>
    <message>
        <source>This fund&apos;s distributions are paid on the manager&apos;s instruction.</source>
        <translation>本基金的分红款须凭管理人的指令划付。</translation>
    </message>
    <message>
        <source>That is not a period of this kind of report. The nearest is %1.</source>
        <translation>这不是该类报告的报告期，最近的一期是 %1。</translation>
    </message>
    <message>
        <source>This very file has been logged already, as %1.</source>
        <translation>同一文件已登记过（%1）。</translation>
    </message>
    <message>
        <source>An opinion on this report has been submitted or signed, or a later version has come.</source>
        <translation>该报告已有待签或已签的复核意见，或已有更新的版本。</translation>
    </message>
    <message>
        <source>That opinion does not fit the comparison as it now stands.</source>
        <translation>该意见与当前的核对结果不符。</translation>
    </message>
    <message>
        <source>The figures have changed since it was submitted. Return it, to be submitted again.</source>
        <translation>提交之后数字已有变化，请退回重新提交。</translation>
    </message>
    <message>
        <source>This step is recorded with its paper: attach it.</source>
        <translation>本步骤须附相关文件。</translation>
    </message>
    <message>
        <source>The event has not been signed, or has been called off.</source>
        <translation>该事项尚未签署，或已中止。</translation>
    </message>
    <message>
        <source>Its hand-over or payout has been signed. Revoke that first, under Approvals.</source>
        <translation>其交接或剩余财产分配已签署，请先在“审批”中撤销。</translation>
    </message>
    <message>
        <source>The fund contract is already on file as ending on %1.</source>
        <translation>已登记基金合同于 %1 终止。</translation>
    </message>
    <message>
        <source>It takes a register of %1 or later that has our units in each class.</source>
        <translation>需要 %1 或之后的名册，且各类别份额与账面一致。</translation>
    </message>
    <message>
        <source>%1 is not a hand-over, or has been changed since it was made.</source>
        <translation>%1 不是移交包，或生成后已被改动。</translation>
    </message>
    <message>
        <source>The manager&apos;s report</source>
        <translation>管理人报告</translation>
    </message>
    <message>
        <source>Hand-over</source>
        <translation>移交包</translation>
    </message>
    <message>
        <source>Holders looked at</source>
        <translation>查看持有人</translation>
    </message>
    <message>
        <source>Holder looked up</source>
        <translation>查找持有人</translation>
    </message>
    <message>
        <source>Registers compared</source>
        <translation>比较名册</translation>
    </message>
    <message>
        <source>Holders exported</source>
        <translation>导出持有人</translation>
    </message>
    <message>
        <source>Report received</source>
        <translation>收到报告</translation>
    </message>
    <message>
        <source>Report&apos;s figures typed</source>
        <translation>录入报告数字</translation>
    </message>
    <message>
        <source>Manager changed</source>
        <translation>管理人变更</translation>
    </message>
    <message>
        <source>Hand-over exported</source>
        <translation>导出移交包</translation>
    </message>
    <message>
        <source>Words, a number or an amount</source>
        <translation>关键词、编号或金额</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>档案检索</translation>
    </message>
    <message>
        <source>Search the archive</source>
        <translation>检索</translation>
    </message>
    <message>
        <source>Search files, signed days and records, notices and instructions. Each shows how long it must be kept.</source>
        <translation>可检索文件、已签署的估值日和记录、函件及指令，并显示各自的保管期限。</translation>
    </message>
    <message>
        <source>No record has all of these words.</source>
        <translation>没有符合条件的档案。</translation>
    </message>
    <message>
        <source>Only the latest %1 are shown: narrow the search.</source>
        <translation>仅显示最近 %1 条，请缩小范围。</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>收益分配</translation>
    </message>
    <message>
        <source>This fund shares out its income every day: see Money-market fund.</source>
        <translation>本基金每日分配收益，见“货币基金”。</translation>
    </message>
    <message>
        <source>At the close of %1. Distributable profit is the lower of undistributed and realised.</source>
        <translation>截至 %1 日终。可供分配利润为未分配利润与其中已实现部分的孰低数。</translation>
    </message>
    <message>
        <source>When the manager sends a plan, review it here.</source>
        <translation>收到管理人的收益分配方案后，在此复核。</translation>
    </message>
    <message>
        <source>Its instruction…</source>
        <translation>划款指令…</translation>
    </message>
    <message>
        <source>Raise the payment…</source>
        <translation>发起划款…</translation>
    </message>
    <message>
        <source>Save the opinion…</source>
        <translation>保存复核意见书…</translation>
    </message>
    <message>
        <source>Review a plan…</source>
        <translation>复核方案…</translation>
    </message>
    <message>
        <source>Review a distribution plan</source>
        <translation>复核收益分配方案</translation>
    </message>
    <message>
        <source>%1, yuan for 10 units</source>
        <translation>%1每10份分配（元）</translation>
    </message>
    <message>
        <source>%1, distributable as stated</source>
        <translation>%1方案所载可供分配利润</translation>
    </message>
    <message>
        <source>Cash only</source>
        <translation>仅现金分红</translation>
    </message>
    <message>
        <source>Cash, or reinvested as each holder chooses</source>
        <translation>现金分红或红利再投资</translation>
    </message>
    <message>
        <source>The plan&apos;s file</source>
        <translation>方案文件</translation>
    </message>
    <message>
        <source>The manager&apos;s plan</source>
        <translation>管理人收益分配方案</translation>
    </message>
    <message>
        <source>The plan does not meet the agreement.</source>
        <translation>方案不符合托管协议。</translation>
    </message>
    <message>
        <source>The plan meets all that the agreement states.</source>
        <translation>方案符合托管协议的各项约定。</translation>
    </message>
    <message>
        <source>Submitted for a supervisor to sign.</source>
        <translation>已提交，待主管签署。</translation>
    </message>
    <message>
        <source>Two or more certified accountants must sign, and the amount must be what we received.</source>
        <translation>验资报告须由两名以上注册会计师签字，金额须与到账金额一致。</translation>
    </message>
    <message>
        <source>Leave the units empty if the other party to the agreement nominates.</source>
        <translation>如由协议另一方提名，份额留空。</translation>
    </message>
    <message>
        <source>It needs two thirds of the votes attending. The register of the record day then falls due.</source>
        <translation>须经参会表决权的三分之二以上通过。权益登记日的名册随之列入应交名册。</translation>
    </message>
    <message>
        <source>Give the costs of liquidation that are not yet in the books. When this is signed, the books close on that day.</source>
        <translation>录入尚未入账的清算费用。本步骤签署后，账簿于该日结束。</translation>
    </message>
    <message>
        <source>New life event</source>
        <translation>新建事项</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Call it off</source>
        <translation>中止事项</translation>
    </message>
    <message>
        <source>Export the hand-over</source>
        <translation>导出移交包</translation>
    </message>
    <message>
        <source>The books of a signed day, with the fund&apos;s history, papers and registers. Holders are named in it.</source>
        <translation>含某一已签署日的账簿，以及基金的历史记录、文件和名册，其中有持有人的完整信息。</translation>
    </message>
    <message>
        <source>At the close of</source>
        <translation>移交日</translation>
    </message>
    <message>
        <source>hand-over</source>
        <translation>移交包</translation>
    </message>
    <message>
        <source>The hand-over is saved.</source>
        <translation>移交包已保存。</translation>
    </message>
    <message>
        <source>Take over a fund</source>
        <translation>接收移交</translation>
    </message>
    <message>
        <source>Its reference data and standing records wait under Approvals. Its accounts and authorisations must be filed anew.</source>
        <translation>其基础资料和备案记录待审批；账户和授权通知须重新登记。</translation>
    </message>
    <message>
        <source>A launch, a change of manager or custodian, an amendment and a liquidation each have a checklist here.</source>
        <translation>募集成立、更换管理人或托管人、协议变更、终止清算，均在此按清单办理。</translation>
    </message>
    <message>
        <source>Payout by holder</source>
        <translation>持有人分配明细</translation>
    </message>
    <message>
        <source>Record the step…</source>
        <translation>登记此步骤…</translation>
    </message>
    <message>
        <source>Top ten holders</source>
        <translation>前十名持有人</translation>
    </message>
    <message>
        <source>Every holder</source>
        <translation>全部持有人</translation>
    </message>
    <message>
        <source>Change between two dates</source>
        <translation>两期变动</translation>
    </message>
    <message>
        <source>Show names…</source>
        <translation>显示完整信息…</translation>
    </message>
    <message>
        <source>Names and numbers are masked. Each look and export is recorded.</source>
        <translation>名称和号码已脱敏。每次查看和导出均留痕。</translation>
    </message>
    <message>
        <source>Names and numbers are in full. Each look and export is recorded.</source>
        <translation>正在显示完整信息。每次查看和导出均留痕。</translation>
    </message>
    <message>
        <source>Export the register…</source>
        <translation>导出名册…</translation>
    </message>
    <message>
        <source>A holder&apos;s whole number</source>
        <translation>完整的持有人编号</translation>
    </message>
    <message>
        <source>A holder&apos;s whole number, name or id number</source>
        <translation>完整的持有人编号、名称或证件号码</translation>
    </message>
    <message>
        <source>Look up</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Choose an earlier register. The 500 largest changes are listed.</source>
        <translation>请选择较早的名册。此处列出变动最大的 500 名。</translation>
    </message>
    <message>
        <source>There is no earlier register.</source>
        <translation>没有更早的名册。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Nobody&apos;s units have changed.</source>
        <translation>所有持有人的份额均无变动。</translation>
    </message>
    <message>
        <source>Holders and dealing</source>
        <translation>名册与申赎</translation>
    </message>
    <message>
        <source>Import a register…</source>
        <translation>导入名册…</translation>
    </message>
    <message>
        <source>Registers due</source>
        <translation>应交名册</translation>
    </message>
    <message>
        <source>The record day of a holders&apos; meeting, or any other day of which we want a register. It is then chased.</source>
        <translation>持有人大会的权益登记日，或需要名册的其他日期。登记后即列入应交名册。</translation>
    </message>
    <message>
        <source>Applied for since</source>
        <translation>申请日自</translation>
    </message>
    <message>
        <source>Confirmations of dealing</source>
        <translation>申赎复核</translation>
    </message>
    <message>
        <source>Add an open period…</source>
        <translation>登记开放期…</translation>
    </message>
    <message>
        <source>Calendar of open periods</source>
        <translation>开放期日历</translation>
    </message>
    <message>
        <source>No register of this fund has come. Import one, or drop it on the window.</source>
        <translation>尚未收到本基金的名册。请导入，或把文件拖入窗口。</translation>
    </message>
    <message>
        <source>No register is due.</source>
        <translation>没有应交的名册。</translation>
    </message>
    <message>
        <source>The registrar has confirmed nothing for these days.</source>
        <translation>这些日期没有登记机构的确认数据。</translation>
    </message>
    <message>
        <source>Days in bold green are open. Dealing on any other is flagged.</source>
        <translation>绿色粗体为开放日，其他日期的申赎将被提示。</translation>
    </message>
    <message>
        <source>This fund is open on every trading day.</source>
        <translation>本基金每个交易日均开放。</translation>
    </message>
    <message>
        <source>No open period is on file.</source>
        <translation>尚未登记开放期。</translation>
    </message>
    <message>
        <source>Holders…</source>
        <translation>查看持有人…</translation>
    </message>
    <message>
        <source>Chase in writing…</source>
        <translation>发函催交…</translation>
    </message>
    <message>
        <source>The report&apos;s file…</source>
        <translation>报告原件…</translation>
    </message>
    <message>
        <source>Line by line</source>
        <translation>逐项核对</translation>
    </message>
    <message>
        <source>Type its figures…</source>
        <translation>录入数字…</translation>
    </message>
    <message>
        <source>Give an opinion…</source>
        <translation>出具意见…</translation>
    </message>
    <message>
        <source>Log a report</source>
        <translation>登记收到的报告</translation>
    </message>
    <message>
        <source>Figures are read from a spreadsheet laid out as reports are. Those of a PDF or a Word file are typed afterwards.</source>
        <translation>按报告格式排列的电子表格将自动读取数字；PDF 或 Word 文件的数字可随后录入。</translation>
    </message>
    <message>
        <source>Period from</source>
        <translation>报告期自</translation>
    </message>
    <message>
        <source>Period through</source>
        <translation>报告期至</translation>
    </message>
    <message>
        <source>The manager&apos;s figures</source>
        <translation>录入管理人数字</translation>
    </message>
    <message>
        <source>Type what the report states, and leave the rest empty.</source>
        <translation>按报告所载录入，报告没有的留空。</translation>
    </message>
    <message>
        <source>Drafted from the book&apos;s record of the period. Settle what stands in 【】 before it is signed.</source>
        <translation>草稿依据本期账簿记录生成。【】中的事项请在签署前处理。</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>定期报告</translation>
    </message>
    <message>
        <source>The manager&apos;s reports</source>
        <translation>管理人报告</translation>
    </message>
    <message>
        <source>No report is due yet. Other disclosures and marketing material are logged here too.</source>
        <translation>尚无应交的报告。其他披露文件和宣传推介材料也在此登记。</translation>
    </message>
    <message>
        <source>Our statements</source>
        <translation>托管人报表</translation>
    </message>
    <message>
        <source>Review it…</source>
        <translation>复核…</translation>
    </message>
    <message>
        <source>All tables as xlsx…</source>
        <translation>全套导出 xlsx…</translation>
    </message>
    <message>
        <source>Edit and submit…</source>
        <translation>修改并提交…</translation>
    </message>
    <message>
        <source>Paid to holders on</source>
        <translation>发放日</translation>
    </message>
    <message>
        <source>Record day of a holders&apos; meeting</source>
        <translation>持有人大会登记日</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>已中止</translation>
    </message>
    <message>
        <source>Step of the event</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Urgency</source>
        <translation>时限</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对比名册</translation>
    </message>
    <message>
        <source>Still outstanding</source>
        <translation>尚未办理</translation>
    </message>
    <message>
        <source>By how much</source>
        <translation>差额</translation>
    </message>
    <message>
        <source>Left in distributions payable, for a manual entry: %1.</source>
        <translation>应付利润余额 %1，请以手工凭证结平。</translation>
    </message>
    <message>
        <source>Typed rather than read from the file: %1.</source>
        <translation>其中手工录入 %1 项。</translation>
    </message>
    <message>
        <source>Our books have been corrected since the opinion below was signed: review it again.</source>
        <translation>下述意见签署后我方账簿已更正，请重新复核。</translation>
    </message>
    <message>
        <source>The period ends on no valuation day. Ours are the books of %1: if the manager accrues to the period&apos;s end, fees and interest will differ.</source>
        <translation>报告期末不是估值日，我方数字截至 %1；如管理人计提至期末，费用和利息将有差异。</translation>
    </message>
    <message>
        <source>None of this table was read or typed</source>
        <translation>未读到或录入此表</translation>
    </message>
    <message>
        <source>the ex-date %1 must be the record day or the trading day after it, %2</source>
        <translation>除息日 %1 应为权益登记日或其下一交易日 %2</translation>
    </message>
    <message>
        <source>%1 is not the %2 of our books</source>
        <translation>%1 与我方账簿的 %2 不一致</translation>
    </message>
    <message>
        <source>on %1 the fund still has securities, deposits, repos or money to come in</source>
        <translation>%1 基金仍持有证券、存款、回购或未到账的款项</translation>
    </message>
    <message>
        <source>%1 is reinvested, and our books have %2 of distributions to pay: sign the plan first</source>
        <translation>红利再投资 %1，而账面应付利润为 %2：请先签署收益分配方案</translation>
    </message>
    <message>
        <source>no resolution has been signed; for a hand-over to an interim party, name the CSRC&apos;s appointment in the note</source>
        <translation>持有人大会决议尚未签署；如系向临时接任方交接，请在说明中注明证监会的指定文件</translation>
    </message>
    <message>
        <source>The distribution that goes ex on %1 is not paid by that day. Hand the fund over once it is.</source>
        <translation>除息日为 %1 的分红截至该日尚未付清，请在付清后移交。</translation>
    </message>
    <message>
        <source>Settle what stands in 【】, and take it out of the text.</source>
        <translation>请先处理【】中的事项，并将其从正文中删去。</translation>
    </message>
    <message>
        <source>A later step rests on this one as it stands. Revoke that first, under Approvals.</source>
        <translation>后面的步骤以本步骤为依据，请先在“审批”中撤销后面的步骤。</translation>
    </message>
    <message>
        <source>Type the figures as the successor states them. They must be ours of that signed day.</source>
        <translation>录入接任方确认的资产总值和净值，须与我方该日已签署的账簿一致。</translation>
    </message>
    <message>
        <source>A blank is what our books do not keep, such as realised income by class.</source>
        <translation>空白为我方账簿未单独核算的项目，如分类别的已实现收益。</translation>
    </message>
    <message>
        <source>Our books do not have the end of its period.</source>
        <translation>我方账簿没有报告期末的数据。</translation>
    </message>
    <message>
        <source>%1 of %2 units is no quorum: it takes half, or a third if the note says that the meeting was called again</source>
        <translation>参会 %1 份，总份额 %2 份，未达法定比例：须二分之一以上；如为重新召集，须三分之一以上，并请在“说明”中注明</translation>
    </message>
    <message>
        <source>The signature is on file.</source>
        <translation>已签署。</translation>
    </message>
    <message>
        <source>Fund %1 from %2, at the close of %3, with net assets of %4. %5 signed that day, with the key %6. Hold these against what the manager and the former custodian have told us: a fund that is taken on cannot be removed.</source>
        <translation>%2 移交基金 %1，移交日 %3，净资产 %4，由 %5 签署，公钥 %6。请与管理人和原托管人的书面通知核对：建账后不能删除。</translation>
    </message>
    <message>
        <source>Not in this register. The number must be whole.</source>
        <translation>本名册中没有。须输入完整的编号。</translation>
    </message>
    <message>
        <source>A draft so far: it is submitted once the period has ended</source>
        <translation>截至目前的草稿，报告期结束后方可提交</translation>
    </message>
    <message>
        <source>Show holders&apos; names</source>
        <translation>查看持有人完整信息</translation>
    </message>
    <message>
        <source>A register serves custody alone. Your reason goes into the audit trail.</source>
        <translation>持有人名册只能用于托管业务。理由将记入审计日志。</translation>
    </message>
    <message>
        <source>Registrar, JR/T 0017</source>
        <translation>登记机构 JR/T 0017</translation>
    </message>
    <message>
        <source>Registrar&apos;s index</source>
        <translation>登记机构索引</translation>
    </message>
    <message>
        <source>Shanghai clearing, jsmx</source>
        <translation>沪市结算明细 jsmx</translation>
    </message>
    <message>
        <source>Shanghai holdings, zqye</source>
        <translation>沪市证券余额 zqye</translation>
    </message>
    <message>
        <source>Shanghai transfers, gh</source>
        <translation>沪市过户 gh</translation>
    </message>
    <message>
        <source>Shenzhen clearing, SJSMX</source>
        <translation>深市清算明细 SJSMX</translation>
    </message>
    <message>
        <source>Shenzhen results, SJSJG</source>
        <translation>深市明细结果 SJSJG</translation>
    </message>
    <message>
        <source>Shenzhen holdings, SJSDZ</source>
        <translation>深市股份对账 SJSDZ</translation>
    </message>
    <message>
        <source>Shanghai prices</source>
        <translation>沪市行情</translation>
    </message>
    <message>
        <source>Shenzhen closes</source>
        <translation>深市收盘行情</translation>
    </message>
    <message>
        <source>CSI bond valuation</source>
        <translation>中证债券估值</translation>
    </message>
    <message>
        <source>ChinaBond valuation</source>
        <translation>中债估值</translation>
    </message>
    <message>
        <source>Last time&apos;s file</source>
        <translation>上次的文件</translation>
    </message>
    <message>
        <source>Has come</source>
        <translation>已到</translation>
    </message>
    <message>
        <source>Has not come</source>
        <translation>未到</translation>
    </message>
    <message>
        <source>Usual files that have not come: %1. Last time they were: %2</source>
        <translation>%1 个日常文件未到，上次为：%2</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>发送方</translation>
    </message>
    <message>
        <source>File name contains</source>
        <translation>文件名包含</translation>
    </message>
    <message>
        <source>Its headings</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Buy</source>
        <translation>买入</translation>
    </message>
    <message>
        <source>Sell</source>
        <translation>卖出</translation>
    </message>
    <message>
        <source>Trading days after the application; if blank, the agreement&apos;s last day</source>
        <translation>申请日后的交易日数；留空则取协议最后期限</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>产品代码</translation>
    </message>
    <message>
        <source>Subscriptions settle after</source>
        <translation>申购款交收天数</translation>
    </message>
    <message>
        <source>Redemptions settle after</source>
        <translation>赎回款交收天数</translation>
    </message>
    <message>
        <source>Product codes</source>
        <translation>产品代码</translation>
    </message>
    <message>
        <source>the file is beyond the limits of 256 MiB, 2 million rows and 32 million cells, or is nested too deeply</source>
        <translation>文件超过 256 MiB、200 万行或 3200 万个单元格的上限，或嵌套过深</translation>
    </message>
    <message>
        <source>the file has a password; save a copy without one</source>
        <translation>文件设有密码；请另存一份无密码的副本</translation>
    </message>
    <message>
        <source>the file ends early: it was cut short, or is still being written</source>
        <translation>文件不完整：已被截断，或仍在写入</translation>
    </message>
    <message>
        <source>the DBF file is damaged: its records do not fit its fields</source>
        <translation>DBF 文件已损坏：记录与字段定义不符</translation>
    </message>
    <message>
        <source>the zip is damaged or cut short, or has two files of one name</source>
        <translation>压缩包已损坏、不完整，或含有同名文件</translation>
    </message>
    <message>
        <source>the zip is beyond the limit of %1 on its files, its unpacked size or zips within zips</source>
        <translation>压缩包的文件数、解压后大小或嵌套层数超过上限 %1</translation>
    </message>
    <message>
        <source>the sheet %1 is read as more rows of %2</source>
        <translation>工作表 %1 作为 %2 的续表一并读入</translation>
    </message>
    <message>
        <source>“%1” under a heading in percent could be a fraction or a percentage; drop the % from the heading and write it in the cells</source>
        <translation>表头单位为 %，“%1”既可能是小数也可能是百分数；请去掉表头的 %，在单元格内写明</translation>
    </message>
    <message>
        <source>the account %1 is not on our chart; its balance counts under its own number until it is mapped</source>
        <translation>科目 %1 不在本系统科目表内；设置映射前，其余额按原科目号计入</translation>
    </message>
    <message>
        <source>“%1” is no field of version %2 of JR/T 0017, so the fields after it cannot be found</source>
        <translation>“%1”不是 JR/T 0017 第 %2 版的字段，其后各字段无法定位</translation>
    </message>
    <message>
        <source>the record has %1 bytes, and its fields take %2</source>
        <translation>记录长 %1 字节，而字段合计应为 %2 字节</translation>
    </message>
    <message>
        <source>the file has %1 records, and says that it has %2</source>
        <translation>文件实有 %1 条记录，而自称有 %2 条</translation>
    </message>
    <message>
        <source>the checksum is %1, and the file says %2: it has been altered</source>
        <translation>校验和为 %1，文件所记为 %2：内容已被改动</translation>
    </message>
    <message>
        <source>rows of the unknown stream %1 are not read: %2</source>
        <translation>行情类别 %1 未知，%2 行未读入</translation>
    </message>
    <message>
        <source>these prices were taken before the close; ask for the file from after it</source>
        <translation>这是收盘前的行情；请取收盘后的文件</translation>
    </message>
    <message>
        <source>the file does not say which day it is of; put the date in its name, as 20261221</source>
        <translation>文件内没有日期；请在文件名中写明，如 20261221</translation>
    </message>
    <message>
        <source>no fund has the account, unit or code “%1”, so its rows (%2) are not booked; file it under Safekeeping, then import the file again</source>
        <translation>账户、交易单元或代码“%1”不属于任何基金，其 %2 行未入账；请在“财产保管”中登记后重新导入</translation>
    </message>
    <message>
        <source>several accounts deal through the unit %1, such as %2; file the fund&apos;s securities account</source>
        <translation>交易单元 %1 下有多个账户（如 %2）；请登记基金的证券账户</translation>
    </message>
    <message>
        <source>the fund has several classes; say under Safekeeping which the product code %1 is, then import the file again</source>
        <translation>该基金有多类份额；请在“财产保管”中登记产品代码 %1 的份额类别后重新导入</translation>
    </message>
    <message>
        <source>neither the file nor the agreement says when the money moves; give the days with the product code %1 under Safekeeping</source>
        <translation>文件和协议均未载明资金交收日；请在“财产保管”的产品代码 %1 下填写交收天数</translation>
    </message>
    <message>
        <source>business “%1” cannot be booked from this file (rows: %2); book it in another way, then mark it as dealt with under Files</source>
        <translation>业务“%1”（共 %2 行）无法由本文件入账；请另行入账，再在“文件”中标记已处理</translation>
    </message>
    <message>
        <source>“%1” needs no entry from this file (rows: %2)</source>
        <translation>“%1”（共 %2 行）无须由本文件入账</translation>
    </message>
    <message>
        <source>the registrar turned down applications with the code %1 (rows: %2), which are not booked</source>
        <translation>登记机构确认失败，返回码 %1（共 %2 行），不予入账</translation>
    </message>
    <message>
        <source>settlement failed with the code %1 (rows: %2); correct the books, then mark it as dealt with under Files</source>
        <translation>交收失败，结果代码 %1（共 %2 行）；请调整账务，再在“文件”中标记已处理</translation>
    </message>
    <message>
        <source>the net amount is %1, but the amount and the fees give %2</source>
        <translation>收付净额为 %1，而按金额和费用算得 %2</translation>
    </message>
    <message>
        <source>the amount is %1, but quantity times price gives %2</source>
        <translation>金额为 %1，而数量乘价格得 %2</translation>
    </message>
    <message>
        <source>the file is kept; nothing is booked from one of its kind</source>
        <translation>此类文件仅留存，不据以入账</translation>
    </message>
    <message>
        <source>the index names %1, which has not come</source>
        <translation>索引所列文件 %1 尚未收到</translation>
    </message>
    <message>
        <source>no column says which fund it is for; map one, give a fixed value, or put the fund&apos;s code in the file&apos;s name</source>
        <translation>没有哪一列表明所属基金；请指定一列、填写固定值，或在文件名中写明基金代码</translation>
    </message>
    <message>
        <source>this is not a complete mapping: it needs a sender, a kind of table and its headings</source>
        <translation>映射不完整：须有发送方、表格类别和表头</translation>
    </message>
    <message>
        <source>with a fixed fund or account, say what the file&apos;s name must contain, or other funds&apos; files would be taken for its own</source>
        <translation>基金或账号取固定值时，须填写文件名包含的文字，以免误收其他基金的文件</translation>
    </message>
    <message>
        <source>none of the fund&apos;s rows in this file is booked; import the file again when it is mended, or book them in another way and mark them as dealt with under Files</source>
        <translation>本文件中该基金的各行均未入账；请在更正后重新导入，或另行入账后在“文件”中标记已处理</translation>
    </message>
    <message>
        <source>The books of %1 were signed with this file&apos;s rows. A supervisor must reopen that day first.</source>
        <translation>%1 的账务已按本文件签署，须先由主管重开该日。</translation>
    </message>
    <message>
        <source>Accounts and codes</source>
        <translation>账户与代码</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>映射</translation>
    </message>
    <message>
        <source>Kept only</source>
        <translation>仅留存</translation>
    </message>
    <message>
        <source>Unbooked rows dealt with</source>
        <translation>未入账业务已处理</translation>
    </message>
    <message>
        <source>Map a file…</source>
        <translation>为文件设置映射…</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>发送方映射</translation>
    </message>
    <message>
        <source>Drop the day&apos;s files, their folder or a zip on this window: prices, clearing files, confirmations and the managers&apos; tables.</source>
        <translation>把当日的文件、文件夹或压缩包拖入本窗口：行情、清算文件、申赎确认和管理人估值表。</translation>
    </message>
    <message>
        <source>Nothing is expected for this day.</source>
        <translation>该日没有应收文件。</translation>
    </message>
    <message>
        <source>Expected (%1 missing)</source>
        <translation>当日应收（%1 个未到）</translation>
    </message>
    <message>
        <source>Business in an industry file that cannot be booked from it is listed here, and stops its fund until you have dealt with it.</source>
        <translation>行业文件中无法自动入账的业务列在此处；处理之前，相应基金暂停日终。</translation>
    </message>
    <message>
        <source>Not booked (%1)</source>
        <translation>未入账业务（%1）</translation>
    </message>
    <message>
        <source>Map a bank&apos;s, a broker&apos;s or a manager&apos;s table once, and its later files are read in the same way.</source>
        <translation>为银行、经纪商或管理人的表格设置一次映射，此后同样的文件即可自动读取。</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>正在监视 %1</translation>
    </message>
    <message>
        <source>Mark as dealt with</source>
        <translation>标记已处理</translation>
    </message>
    <message>
        <source>This covers all that the file lists for the fund, whose day-end then goes on. Say what you have booked in its place, or why nothing need be.</source>
        <translation>适用于该文件中该基金的全部未入账业务，标记后日终即可继续。请写明已如何入账，或为何无须入账。</translation>
    </message>
    <message>
        <source>Expected files</source>
        <translation>应收文件</translation>
    </message>
    <message>
        <source>Rows not booked</source>
        <translation>未入账业务</translation>
    </message>
    <message>
        <source>No more files are read by %1. Those that were stay as they are.</source>
        <translation>此后不再按 %1 读取文件，已导入的文件不受影响。</translation>
    </message>
    <message>
        <source>Watch a folder…</source>
        <translation>监视收件箱…</translation>
    </message>
    <message>
        <source>The folder that files arrive in</source>
        <translation>文件送达的文件夹</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>停止监视</translation>
    </message>
    <message>
        <source>Files read from the inbox: %1</source>
        <translation>已从收件箱读取 %1 个文件</translation>
    </message>
    <message>
        <source>Inbox: folder not found</source>
        <translation>收件箱：无法访问</translation>
    </message>
    <message>
        <source>Inbox: %1 to look at</source>
        <translation>收件箱：%1 个待查看</translation>
    </message>
    <message>
        <source>Inbox: %1 arriving</source>
        <translation>收件箱：%1 个接收中</translation>
    </message>
    <message>
        <source>Inbox: %1 imported</source>
        <translation>收件箱：已导入 %1 个</translation>
    </message>
    <message>
        <source>Inbox: watching</source>
        <translation>收件箱：监视中</translation>
    </message>
    <message>
        <source>Map %1</source>
        <translation>设置映射：%1</translation>
    </message>
    <message>
        <source>A bank, a broker or a manager</source>
        <translation>银行、经纪商或管理人</translation>
    </message>
    <message>
        <source>Any name</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Row of headings</source>
        <translation>表头所在行</translation>
    </message>
    <message>
        <source>The file as it came</source>
        <translation>原始文件</translation>
    </message>
    <message>
        <source>As it will be read</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Later files with these headings are read in the same way.</source>
        <translation>此后表头相同的文件将按此自动读取。</translation>
    </message>
    <message>
        <source>This file&apos;s own name does not contain that.</source>
        <translation>本文件的文件名并不包含所填文字。</translation>
    </message>
    <message>
        <source>Rows read: %1. Check them, and say who sends this table.</source>
        <translation>已读出 %1 行。请核对，并填写发送方。</translation>
    </message>
    <message>
        <source>Rows read: %1, with no fault.</source>
        <translation>已读出 %1 行，未见差错。</translation>
    </message>
    <message>
        <source>Ends at a blank row</source>
        <translation>遇空行即止</translation>
    </message>
    <message>
        <source>Remember and import</source>
        <translation>保存并导入</translation>
    </message>
    <message>
        <source>Keep its own number</source>
        <translation>保留原科目号</translation>
    </message>
    <message>
        <source>(as recognised)</source>
        <translation>（自动识别）</translation>
    </message>
    <message>
        <source>(from the file&apos;s name)</source>
        <translation>（取自文件名）</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>(date in the title or file name)</source>
        <translation>（取标题或文件名中的日期）</translation>
    </message>
    <message>
        <source>(the row&apos;s number)</source>
        <translation>（取行号）</translation>
    </message>
    <message>
        <source>(a fixed value)</source>
        <translation>（固定值）</translation>
    </message>
    <message>
        <source>Unit as headed</source>
        <translation>单位同表头</translation>
    </message>
    <message>
        <source>× 100 (face in 万元)</source>
        <translation>× 100（万元面额）</translation>
    </message>
    <message>
        <source>× 10 (lots of bonds)</source>
        <translation>× 10（债券手）</translation>
    </message>
    <message>
        <source>÷ 100 (%, or face in yuan)</source>
        <translation>÷ 100（% 或元面额）</translation>
    </message>
    <message>
        <source>(choose)</source>
        <translation>（请选择）</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>“%1”即</translation>
    </message>
    <message>
        <source>(%1, as recognised)</source>
        <translation>（自动：%1）</translation>
    </message>
    <message>
        <source>The code of each class in the registrar&apos;s files, and when its money moves.</source>
        <translation>各类份额在登记机构文件中的产品代码，及其资金交收天数。</translation>
    </message>
    <message>
        <source>Map its columns…</source>
        <translation>设置映射…</translation>
    </message>
    <message>
        <source>All files (*);;Tables (*.xls *.xlsx *.csv *.txt *.dbf *.xml *.zip)</source>
        <translation>所有文件 (*);;表格 (*.xls *.xlsx *.csv *.txt *.dbf *.xml *.zip)</translation>
    </message>
    <message>
        <source>Kind of table</source>
        <translation>表格类别</translation>
    </message>
    <message>
        <source>%1 has several prices and none is marked as recommended, so it gets none from this file</source>
        <translation>%1 有多个估值价格且未标明推荐值，不取本文件的价格</translation>
    </message>
    <message>
        <source>the sheet %1 has no headings that we know, and is not read</source>
        <translation>工作表 %1 没有可识别的表头，未予读取</translation>
    </message>
    <message>
        <source>Imported, with a note</source>
        <translation>已导入，有提示</translation>
    </message>
    <message>
        <source>the code or account %1 is on file for another fund, %2</source>
        <translation>代码或账号 %1 已登记在另一只基金（%2）名下</translation>
    </message>
    <message>
        <source>this is taken as the mended %1, and fund %2 goes on without its rows in that file; if they are still to be booked, mend that file and import it</source>
        <translation>本文件被视为 %1 的更正版，基金 %2 将不带该文件中的行继续日终；如那些行仍需入账，请修正该文件后导入</translation>
    </message>
    <message>
        <source>(the next trading day)</source>
        <translation>（下一交易日，T+1）</translation>
    </message>
    <message>
        <source>(not for this table: pass its rows over)</source>
        <translation>（不属于此表，略过这些行）</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>沿用</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>有变化</translation>
    </message>
    <message>
        <source>In force, not found</source>
        <translation>现行，未读到</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>未读懂</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>已手工填写</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>不采用</translation>
    </message>
    <message>
        <source>Being confirmed</source>
        <translation>确认中</translation>
    </message>
    <message>
        <source>Waiting for a supervisor</source>
        <translation>待主管审批</translation>
    </message>
    <message>
        <source>Approved; take the fund on</source>
        <translation>已批准，待建账</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>已采用</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Against now</source>
        <translation>与现行相比</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>现行</translation>
    </message>
    <message>
        <source>Terms to settle</source>
        <translation>待处理条款</translation>
    </message>
    <message>
        <source>Read by</source>
        <translation>读入</translation>
    </message>
    <message>
        <source>this PDF is a scan and has no text; ask for the docx, or a PDF made from it</source>
        <translation>这份 PDF 是扫描件，没有文字；请索取 docx，或由其导出的 PDF</translation>
    </message>
    <message>
        <source>it is damaged or cut short, or is no docx or PDF</source>
        <translation>文件已损坏、不完整，或不是 docx、PDF</translation>
    </message>
    <message>
        <source>it is far longer than an agreement: over 1,000 pages or 2 million characters</source>
        <translation>篇幅远超托管协议：超过 1,000 页或 200 万字</translation>
    </message>
    <message>
        <source>no custody agreement was found in it; give text, docx or PDF, and save a .doc as docx first</source>
        <translation>其中没有找到托管协议；请提供文本、docx 或 PDF，.doc 请先另存为 docx</translation>
    </message>
    <message>
        <source>This draft has been submitted or discarded, and cannot be changed.</source>
        <translation>这份草稿已提交或已作废，不能再修改。</translation>
    </message>
    <message>
        <source>Terms still to be confirmed, written or set aside: %1.</source>
        <translation>还有 %1 条条款未确认、未填写或未说明不采用的理由。</translation>
    </message>
    <message>
        <source>The agreement&apos;s terms are not approved, or another fund has them.</source>
        <translation>该协议的条款尚未批准，或已用于其他基金。</translation>
    </message>
    <message>
        <source>Terms that were approved from the agreement cannot be changed here. Take the fund on, then ask for a change of terms.</source>
        <translation>按协议批准的条款不能在此修改。请先建账，再申请变更条款。</translation>
    </message>
    <message>
        <source>Fund %1 was taken on with these terms. Ask for a change of terms instead.</source>
        <translation>基金 %1 已按这些条款建账。如需修改，请申请变更条款。</translation>
    </message>
    <message>
        <source>Custody agreement</source>
        <translation>托管协议</translation>
    </message>
    <message>
        <source>Agreement read</source>
        <translation>读入协议</translation>
    </message>
    <message>
        <source>Drafted terms settled</source>
        <translation>处理协议条款</translation>
    </message>
    <message>
        <source>Draft discarded</source>
        <translation>作废草稿</translation>
    </message>
    <message>
        <source>Agreement tied to its fund</source>
        <translation>协议用于建账</translation>
    </message>
    <message>
        <source>What is attested</source>
        <translation>确认事项</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>Read an agreement</source>
        <translation>读入托管协议</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读入</translation>
    </message>
    <message>
        <source>The terms are drafted on this computer, by rules. None is in force until an officer has confirmed it and a supervisor has approved.</source>
        <translation>条款由本机按规则起草。经办逐条确认、主管批准之前，任何条款都不生效。</translation>
    </message>
    <message>
        <source>Text, docx or PDF</source>
        <translation>文本、docx 或 PDF</translation>
    </message>
    <message>
        <source>It is for</source>
        <translation>用于</translation>
    </message>
    <message>
        <source>A new fund</source>
        <translation>新基金</translation>
    </message>
    <message>
        <source>Fund %1 has no agreement on file. Read one in under Funds → Agreements.</source>
        <translation>基金 %1 尚未存入托管协议。请在“基金 → 托管协议”中读入。</translation>
    </message>
    <message>
        <source>The agreement on file has no clause %1.</source>
        <translation>存档的协议中没有编号为 %1 的条款。</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Find in the agreement (Enter for the next)</source>
        <translation>在协议中查找（回车找下一处）</translation>
    </message>
    <message>
        <source>The original file…</source>
        <translation>协议原件…</translation>
    </message>
    <message>
        <source>%1 to confirm (blue), %2 unread (orange), %3 confirmed (green), %4 set aside, %5 not stated</source>
        <translation>待确认 %1 条（蓝），未读懂 %2 条（橙），已确认 %3 条（绿），不采用 %4 条，未约定 %5 条</translation>
    </message>
    <message>
        <source>No passage was found that states this. If there is one, select it on the left and write the term.</source>
        <translation>未找到约定此项的文字。如有约定，请在左侧选中原文后填写。</translation>
    </message>
    <message>
        <source>The reading stopped at “%1”.</source>
        <translation>读到“%1”处未能理解。</translation>
    </message>
    <message>
        <source>Write it, have it attested from time to time, or set it aside with a reason.</source>
        <translation>请填写此条、列为定期人工确认，或说明理由后不采用。</translation>
    </message>
    <message>
        <source>It will be no part of the terms. The supervisor sees your reason.</source>
        <translation>所选条款不会写入基金条款。主管审批时可以看到理由。</translation>
    </message>
    <message>
        <source>Once a supervisor other than you approves, a fund can be taken on with these terms.</source>
        <translation>经本人以外的主管批准后，即可按这些条款为基金建账。</translation>
    </message>
    <message>
        <source>Discard the draft</source>
        <translation>作废草稿</translation>
    </message>
    <message>
        <source>The file stays in the book.</source>
        <translation>协议文件仍留存在账套中。</translation>
    </message>
    <message>
        <source>Edit or write…</source>
        <translation>修改或填写…</translation>
    </message>
    <message>
        <source>To be attested</source>
        <translation>列为人工确认</translation>
    </message>
    <message>
        <source>Agreements</source>
        <translation>托管协议</translation>
    </message>
    <message>
        <source>Read a custody agreement, and its terms are drafted for you to confirm.</source>
        <translation>读入一份托管协议，系统会起草条款供逐条确认。</translation>
    </message>
    <message>
        <source>Its clause…</source>
        <translation>协议原文…</translation>
    </message>
    <message>
        <source>To confirm</source>
        <translation>待确认</translation>
    </message>
    <message>
        <source>Save the journal…</source>
        <translation>导出凭证…</translation>
    </message>
    <message>
        <source>Reading the journal…</source>
        <translation>正在读取凭证…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Help on this screen</source>
        <translation>本页帮助</translation>
    </message>
    <message>
        <source>About Tuoguan</source>
        <translation>关于托管工作台</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>Reset the columns</source>
        <translation>恢复默认列</translation>
    </message>
    <message>
        <source>Filtered: %1 of %2 lines</source>
        <translation>已筛选：显示 %1 行，共 %2 行</translation>
    </message>
    <message>
        <source>Comes to the books</source>
        <translation>与账簿相符</translation>
    </message>
    <message>
        <source>Does not come to the books</source>
        <translation>与账簿不符</translation>
    </message>
    <message>
        <source>Looking through the books…</source>
        <translation>正在查找持仓…</translation>
    </message>
    <message>
        <source>No fund holds it on this day.</source>
        <translation>当日没有基金持有该证券。</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>A screen, or the code or name of a fund, a security or a notice</source>
        <translation>页面名称，或基金、证券、通知的代码或名称</translation>
    </message>
    <message>
        <source>Nothing has these words.</source>
        <translation>没有符合的结果。</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Tuoguan %1. It is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>托管工作台 %1。本软件是自由软件，依 GNU 通用公共许可证第 3 版发布，不附带任何担保。</translation>
    </message>
    <message>
        <source>It could not be printed. Check the printer, or save a PDF.</source>
        <translation>未能打印。请检查打印机，或另存为 PDF。</translation>
    </message>
    <message>
        <source>Not found, stays</source>
        <translation>新协议中未找到，沿用</translation>
    </message>
    <message>
        <source>Cure period only</source>
        <translation>仅调整期限有变</translation>
    </message>
    <message>
        <source>%1 (drafted as %2)</source>
        <translation>%1（起草为：%2）</translation>
    </message>
    <message>
        <source>%1 changed by hand from the draft</source>
        <translation>手工改动起草结果 %1 条</translation>
    </message>
    <message>
        <source>Is this the right agreement? %1: it says %2, and the book has %3.</source>
        <translation>请核对是否选错了协议。%1：协议为“%2”，账套中为“%3”。</translation>
    </message>
    <message>
        <source>Give a percentage with its sign, such as %1.</source>
        <translation>请填写带百分号的数，如 %1。</translation>
    </message>
    <message>
        <source>As drafted</source>
        <translation>起草为</translation>
    </message>
    <message>
        <source>The fund was checked against clause %1 and has not broken it. The clause has “%2”</source>
        <translation>已按托管协议 %1 核对，基金没有违反该条。该条原文：“%2”</translation>
    </message>
    <message>
        <source>Gathering what is to do…</source>
        <translation>正在汇总待办事项…</translation>
    </message>
    <message>
        <source>Replaced by a later one</source>
        <translation>已被新协议取代</translation>
    </message>
    <message>
        <source>Print the confirmations…</source>
        <translation>打印确认函…</translation>
    </message>
    <message>
        <source>%1, the first working day that is neither past nor signed</source>
        <translation>%1（顺延至未签发的最近工作日）</translation>
    </message>
    <message>
        <source>Show older files</source>
        <translation>显示更早的文件</translation>
    </message>
    <message>
        <source>Fund-days to sign: %1.</source>
        <translation>本次共签发 %1 个估值日。</translation>
    </message>
    <message>
        <source>With reconciliation breaks still open: %1.</source>
        <translation>其中 %1 个尚有未处理的对账差异。</translation>
    </message>
    <message>
        <source>Instructions not yet released: %1 (%2). Once the day is signed they can be paid only on the next working day.</source>
        <translation>尚有 %1 笔当日指令未放行（%2）。签发后，只能顺延至下一工作日付款。</translation>
    </message>
    <message>
        <source>Matches that wait for your signature: %1.</source>
        <translation>有 %1 个核对一致的估值日等待您签发。</translation>
    </message>
    <message>
        <source>Submit the matches for signing.</source>
        <translation>核对一致，请提交签发。</translation>
    </message>
</context>
</TS>
