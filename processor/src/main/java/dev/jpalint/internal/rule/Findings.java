package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.model.settings.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one rule finds. Each declaration gets one finding at most, however many entities
 * use it, and none if the user cannot edit it or its annotations do not resolve.
 *
 * <p>A message reads "subject fault: harm.", so the fault is a predicate such as "is final".
 */
public final class Findings {
  private final Rule rule;
  private final Platform platform;
  private final List<Finding> found = new ArrayList<>();
  private final Set<Object> reported = new HashSet<>();
  private @Nullable Finding failure;

  private Findings(Rule rule, Platform platform) {
    this.rule = rule;
    this.platform = platform;
  }

  /** Runs the rules. A fault in one becomes one warning, and the others go on. */
  public static List<Finding> of(List<Rule> rules, Model model) {
    Map<String, Findings> byRule = new LinkedHashMap<>();
    for (Rule rule : rules) {
      Findings findings = new Findings(rule, model.platform());
      rule.run(model, findings);
      byRule.put(rule.id(), findings);
    }
    List<Finding> all = new ArrayList<>();
    for (Findings findings : byRule.values()) {
      for (Finding finding : findings.found) {
        if (!findings.yields(finding, byRule)) {
          all.add(finding);
        }
      }
      if (findings.failure != null) {
        all.add(findings.failure);
      }
    }
    return all;
  }

  private boolean yields(Finding finding, Map<String, Findings> byRule) {
    for (String id : rule.yieldsTo()) {
      Findings cause = byRule.get(id);
      if (cause != null
          && finding.site() instanceof Site.InCode site
          && cause.reported.contains(site.declaration())) {
        return true;
      }
    }
    return false;
  }

  public Platform platform() {
    return platform;
  }

  public void add(Attribute attribute, String fault, Harm harm, Fix fix) {
    add(attribute.member(), attribute.toString(), fault, harm, fix);
  }

  public void add(ManagedType type, String fault, Harm harm, Fix fix) {
    add(type.javaClass(), fault, harm, fix);
  }

  public void add(Declaration declaration, String fault, Harm harm, Fix fix) {
    add(declaration, declaration.display(), fault, harm, fix);
  }

  /** Reports a subject on another declaration, such as the class that overrides its column. */
  public void add(Declaration on, String subject, String fault, Harm harm, Fix fix) {
    Declaration source = on instanceof Method method ? method.generatedFrom() : null;
    Declaration editable = source == null ? on : source;
    JavaClass owner = editable.owner();
    if (!owner.isChecked() || !owner.isLegible() || !editable.annotations().isResolved()) {
      return;
    }
    String effect = harm.describe(platform);
    if (effect != null && reported.add(editable)) {
      Fix repair =
          editable instanceof Member && isMappedInXml(editable)
              ? Fix.advice(fix.advice() + " (a mapping file maps this attribute, so do it there)")
              : fix;
      found.add(finding(new Site.InCode(editable), subject, fault, effect, repair));
    }
  }

  /** Whether a mapping file names the member, or makes its class ignore all annotations. */
  private static boolean isMappedInXml(Declaration member) {
    for (Annotation annotation : member.owner().annotations()) {
      if (annotation.isFromXml() && annotation.flag("metadataComplete", false)) {
        return true;
      }
    }
    return member.annotations().isFromXml();
  }

  public void add(Setting setting, String fault, Harm harm, Fix fix) {
    String effect = harm.describe(platform);
    if (effect != null && reported.add(setting.file() + ":" + setting.line() + setting.key())) {
      Site site = new Site.InFile(setting.file(), setting.line(), setting.key());
      found.add(finding(site, setting.key(), fault, effect, fix));
    }
  }

  private Finding finding(Site site, String subject, String fault, String effect, Fix fix) {
    String message = subject + " " + fault + ": " + effect + ".";
    return new Finding(rule.id(), Severity.WARNING, site, message, fix);
  }

  void fail(String subject, Throwable fault) {
    if (failure == null) {
      failure = Notice.internalError("The rule " + rule.id(), subject, fault);
    }
  }
}
