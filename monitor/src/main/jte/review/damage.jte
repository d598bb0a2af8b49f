@import baja.report.page.Show
@param baja.fatigue.Damage damage
<b>${Show.percent(damage.nominal())}</b><small>${Show.percentBand(damage.low(), damage.high())}</small>
