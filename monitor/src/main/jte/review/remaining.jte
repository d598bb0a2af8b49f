@import baja.report.page.Show
@param baja.report.analysis.Remaining left
<b>${Show.ahead(left.nominal())}</b><small>${Show.band(Show.ahead(left.least()), Show.ahead(left.most()))}</small>
