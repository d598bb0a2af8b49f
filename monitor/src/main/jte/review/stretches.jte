@import baja.text.Figures
@import baja.report.analysis.*
@import baja.report.page.*
@param Review review
@param TimeCharts charts
@param String name
@param java.util.List<Stretch> all
!{var shown = Stretch.worst(all, all.size() > 16 ? 8 : 16);}
!{var most = TimeCharts.greatest(all, Stretch::damage);}
@if(all.size() > 1)
<div class="together" id="${name.toLowerCase(java.util.Locale.ROOT)}s">
  <h3>${name}s</h3>
  @if(name.equals("Stint"))<p class="aside">The driving between stops of ${Show.duration(Stretch.PIT_STOP_S)} or more. Where drivers change at the stops, this compares the drivers.</p>@endif
  @if(shown.size() < all.size())
  <div class="wide">${charts.bars(all)}</div>
  <p class="aside">The ${shown.size()} most damaging of ${all.size()}:</p>
  @endif
  <div class="scroll"><table>
    <thead><tr>
      <th class="text">${name}</th><th>From</th><th>Time</th><th>Distance</th><th>Mean km/h</th><th>Peak N·m, ${review.quality().source()}</th>
      <th>Life an hour</th><th>Life of ${review.timeline().followed().position()}</th><td class="meter"></td>
    </tr></thead>
    <tbody>
      @for(var stretch : shown)
      <tr>
        <th class="text">@if(name.equals("Run"))${Labels.run(review.scope(), stretch.run())}@else${Show.whole(name.equals("Lap") ? stretch.lap() : all.indexOf(stretch) + 1)}@endif</th>
        <td>${Figures.clock(stretch.fromS())}</td>
        <td>${Show.duration(stretch.durationS())}</td>
        <td>${Show.distance(stretch.distanceM())}</td>
        <td>${Show.kmh(stretch.meanSpeedMPerS())}</td>
        <td>${Show.number(Math.max(stretch.peakTorqueNm(), -stretch.leastTorqueNm()))}</td>
        <td>${Show.percent(3600 * stretch.damagePerS())}</td>
        <td class="cost"><b>${Show.percent(stretch.damage())}</b></td>
        <td class="meter">${Meters.bar("s0", stretch.damage(), most)}</td>
      </tr>
      @endfor
    </tbody>
  </table></div>
</div>
@endif
