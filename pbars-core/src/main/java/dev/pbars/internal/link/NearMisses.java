package dev.pbars.internal.link;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.render.Signature;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of an argument that a component's {@code ...rest} takes, though it looks meant for one of the parameters. */
final class NearMisses {
    /** What Spring's JSP tags call the form components' parameters, and a singular. */
    private static final Map<String, String> GUESSES = Map.of(
            "items", "options",
            "option", "options",
            "itemvalue", "optionValue",
            "itemlabel", "optionLabel",
            "cssclass", "class",
            "csserrorclass", "invalidClass");

    /** Those of HTML that have no hyphen, and the common ones of SVG. */
    private static final Set<String> ATTRIBUTES = Set.of("""
            abbr accept accesskey action align allow allowfullscreen alpha alt as async autocapitalize autocomplete
            autocorrect autofocus autoplay blocking border capture charset checked cite class closedby color colorspace
            cols colspan command commandfor content contenteditable controls coords crossorigin data datetime decoding
            default defer dir dirname disabled download draggable enctype enterkeyhint exportparts fetchpriority fill
            focusable for form formaction formenctype formmethod formnovalidate formtarget headers height hidden high href
            hreflang id imagesizes imagesrcset inert inputmode integrity is ismap itemid itemprop itemref itemscope itemtype
            kind label lang list loading loop low mask max maxlength media method min minlength multiple muted name nomodule
            nonce novalidate opacity open optimum part pattern ping placeholder playsinline points popover popovertarget
            popovertargetaction poster preload readonly referrerpolicy rel required reversed role rows rowspan sandbox scope
            selected shape size sizes slot span spellcheck src srcdoc srclang srcset start step stroke style switch tabindex
            target title transform translate type usemap value viewbox width wrap xmlns
            """.strip().split("\\s+"));

    private NearMisses() {}

    static void find(CallSite site, Plan callee, Consumer<Fault> warnings) {
        Signature signature = callee.signature();
        if (!site.isComponent() || !signature.isOpen()) {
            return;
        }
        Set<String> unfilled = new LinkedHashSet<>(signature.names());
        site.arguments().forEach(argument -> unfilled.remove(signature.parameterFor(argument.name())));
        for (CallSite.Given argument : site.arguments()) {
            String name = argument.name();
            String lowerCase = name.toLowerCase(Locale.ROOT);
            if (signature.parameterFor(name) != null
                    || !name.chars().allMatch(Character::isLetter)
                    || ATTRIBUTES.contains(lowerCase)) {
                continue;
            }
            unfilled.stream()
                    .filter(known -> known.equals(GUESSES.get(lowerCase)) || Suggestions.isSlipFor(name, known))
                    .findFirst()
                    .ifPresent(meant -> warnings.accept(new Fault(
                                    Code.UNKNOWN_ARGUMENT,
                                    site.span(),
                                    callee.name() + " has no parameter '" + name
                                            + "', so it goes with the other attributes, and HTML has none of that name"
                                            + Suggestions.didYouMean(meant))
                            .suggest(name, meant)
                            .asWarning()));
        }
    }
}
