@import dev.pbars.benchmarks.mvc.Visit
@param Visit visit
@param org.springframework.validation.BindingResult result
@param String name
@param String label
@param String type
@param String value
!{var errors = result.getFieldErrors(name);}
<div class="field">
  <label for="${name}">${label}</label>
  @if(errors.isEmpty())
  <input type="${type}" id="${name}" name="${name}" value="${value}">
  @else
  <input type="${type}" id="${name}" name="${name}" value="${value}" class="is-invalid" aria-invalid="true" aria-describedby="${name}-errors">
  <ul id="${name}-errors" class="field-errors">
    @for(var error : errors)
    <li>${visit.message(error)}</li>
    @endfor
  </ul>
  @endif
</div>
