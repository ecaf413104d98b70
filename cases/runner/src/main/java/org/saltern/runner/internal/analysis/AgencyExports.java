package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Row;

/**
 * The headings and codes of the USGS National Water Information System (NWIS, in RDB files) and of the Water Quality
 * Portal (WQX 2.2 and 3.0). They follow the legends and headers of the exports themselves, as the USGS publishes them
 * with its dataRetrieval packages.
 */
final class AgencyExports {
    /** Each line is a kind of column and its headings: NWIS, then WQX 2.2, then WQX 3.0. */
    private static final String HEADINGS = """
            NAME CharacteristicName Result_Characteristic
            CODE parm_cd USGSPCode
            VALUE result_va ResultMeasureValue Result_Measure
            UNIT ResultMeasure/MeasureUnitCode Result_MeasureUnit
            BASIS MethodSpeciationName MethodSpecificationName Result_MethodSpeciation
            QUALIFIER remark_cd ResultDetectionConditionText MeasureQualifierCode
            QUALIFIER Result_ResultDetectionCondition Result_MeasureQualifierCode
            STATUS dqi_cd ResultStatusIdentifier ResultValueTypeName Result_MeasureStatusIdentifier Result_MeasureType
            FRACTION ResultSampleFractionText Result_SampleFraction
            DILUTION SubstanceDilutionFactor SubstanceDilutionFactorNumeric LabSamplePrepMethod_DilutionFactor
            KIND samp_type_cd ActivityTypeCode Activity_TypeCode
            MEDIUM medium_cd ActivityMediaName Activity_Media
            SAMPLE site_no MonitoringLocationIdentifier MonitoringLocationName Location_Identifier Location_Name
            DATE sample_dt ActivityStartDate Activity_StartDate
            OCCASION sample_tm ActivityIdentifier ActivityStartTime/Time ActivityDepthHeightMeasure/MeasureValue
            OCCASION ResultDepthHeightMeasure/MeasureValue Activity_ActivityIdentifier Activity_StartTime
            OCCASION Activity_DepthHeightMeasure ResultDepthHeight_Measure
            LIMIT rpt_lev_va DetectionQuantitationLimitMeasure/MeasureValue DetectionLimit_MeasureA
            LIMIT_UNIT DetectionQuantitationLimitMeasure/MeasureUnitCode DetectionLimit_MeasureUnitA
            METHOD Result_CharacteristicUserSupplied
            NOTE val_qual_tx result_lab_cm_tx sample_lab_cm_txt ActivityCommentText ResultCommentText
            NOTE ResultLaboratoryCommentText ResultLaboratoryCommentCode StatisticalBaseCode ResultWeightBasisText
            NOTE ResultTimeBasisText ResultParticleSizeBasisText Activity_Comment DataQuality_ResultComment
            NOTE LabInfo_LaboratoryComment Result_StatisticalBase Result_WeightBasis Result_TimeBasis
            NOTE Result_MeasureParticleSizeBasis
            OTHER agency_cd sample_end_dt sample_end_tm sample_start_time_datum_cd tm_datum_rlbty_cd coll_ent_cd
            OTHER project_cd aqfr_cd tu_id body_part_id hyd_cond_cd hyd_event_cd meth_cd rpt_lev_cd lab_std_va
            OTHER prep_set_no prep_dt anl_set_no anl_dt anl_ent_cd
            OTHER SampleAquifer USGSSampleAquifer HydrologicCondition HydrologicEvent ResultIdentifier PrecisionValue
            OTHER ResultTemperatureBasisText SubjectTaxonomicName SampleTissueAnatomyName MethodDescriptionText
            OTHER LaboratoryName AnalysisStartDate AnalysisEndDate PreparationStartDate ProviderName LastUpdated
            OTHER DetectionQuantitationLimitTypeName ResultDetectionQuantitationLimitUrl LastChangeDate DataLoggerLine
            OTHER Result_DataLoggerLine Result_CASNumber Result_MeasureIdentifier Result_MeasureTemperatureBasis
            OTHER Result_StatisticalNValue Result_CharacteristicComparable Result_CharacteristicGroup
            """;

    /** Families of WQX columns that, but for those above, describe the place, the project or the method. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?:Org|Project|Location|Activity|DataQuality|DetectionLimit|LabInfo|AlternateLocation|GroupSummaryWeight)_[A-Z].*"
                    + "|(?:Organization|Project|Activity|MonitoringLocation|SampleCollection|SamplePrep|LabSamplePrep"
                    + "|ResultAnalyticalMethod|ResultDepth|ResultBiological|ResultAttachment|Result_Comparable|BinaryObject"
                    + "|ResultFile|AnalysisStartTime|AnalysisEndTime|LaboratoryAccreditation|DataQuality)[A-Z_/.].*");

    /** Each line is an NWIS column, what some of its codes mean, and those codes. */
    private static final String CODES = """
            dqi_cd rejected Q X
            dqi_cd accepted A R S O
            dqi_cd provisional I P U
            remark_cd estimated A S V N
            remark_cd unquantified M
            remark_cd undetected R
            samp_type_cd regular 9 7 5 A H
            samp_type_cd blank 2
            samp_type_cd spike 1
            samp_type_cd reference 3 6
            medium_cd water 6 9
            medium_cd QC Q R S
            """;

    private static final Pattern REMARK = Pattern.compile("(?i)r(\\d{5})");
    private static final Map<String, Column> COLUMNS = new HashMap<>();
    private static final Map<String, String> MEANINGS = new HashMap<>();

    static {
        for (String line : HEADINGS.lines().toList()) {
            String[] words = line.split(" ", -1);
            Arrays.stream(words).skip(1).forEach(heading -> COLUMNS.put(squashed(heading), Column.valueOf(words[0])));
        }
        for (String line : CODES.lines().toList()) {
            String[] words = line.split(" ", -1);
            Arrays.stream(words).skip(2).forEach(code -> MEANINGS.put(words[0] + " " + code, words[1]));
        }
    }

    private AgencyExports() {}

    static Optional<Column> column(String heading) {
        Optional<Column> listed = Optional.ofNullable(COLUMNS.get(squashed(heading)));
        return listed.or(() -> remarkedOn(heading).map(results -> Column.QUALIFIER))
                .or(() -> DESCRIPTIVE.matcher(heading).matches() ? Optional.of(Column.OTHER) : Optional.empty());
    }

    /** In a wide NWIS table, {@code r00915} holds the remarks on {@code p00915}. */
    static Optional<String> remarkedOn(String heading) {
        Matcher remark = REMARK.matcher(heading);
        return remark.matches() ? Optional.of("p" + remark.group(1)) : Optional.empty();
    }

    /** A cell in words, if it holds an NWIS code. They differ from laboratories': an R in dqi_cd means "reviewed". */
    static String decoded(String heading, String text) {
        String column = remarkedOn(heading).isPresent() ? "remark_cd" : heading.toLowerCase(Locale.ROOT);
        if (column.equals("medium_cd") && text.matches("[A-Z]{2,3}")) {
            return text.matches("..Q") ? "QC" : text.startsWith("W") ? "water" : "not water";
        }
        return MEANINGS.getOrDefault(column + " " + text, text);
    }

    /** Under its header, an RDB file gives each column's width and type, such as {@code 15s}. */
    static boolean isFormatRow(Row row) {
        return row.width() > 2
                && row.texts().subList(0, row.width()).stream().allMatch(text -> text.matches("\\d+[sdn]"));
    }

    /** Programs such as R save a slash in a heading as a dot or an underscore. */
    private static String squashed(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[_./]", "");
    }
}
