package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationType;
import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.model.enums.EnumSource;
import dev.jpalint.internal.model.settings.Settings;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the model holds besides the classes.
 *
 * @param naturalKeyWords the user's own words for ids that are business values
 * @param globalGenerators the id generators that mapping files declare outside any class
 * @param annotationTypes those on the managed types and their members, and maybe more
 * @param enumLock null if the module has none
 */
public record Project(
    Platform platform,
    Settings settings,
    List<String> naturalKeyWords,
    List<Annotation> globalGenerators,
    Collection<AnnotationType> annotationTypes,
    ModuleLookup moduleLookup,
    EnumSource enums,
    @Nullable EnumLock enumLock) {}
