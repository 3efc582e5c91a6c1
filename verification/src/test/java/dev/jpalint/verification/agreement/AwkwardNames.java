package dev.jpalint.verification.agreement;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;

/** Gives a model names that naming strategies and SQL treat in special ways. */
final class AwkwardNames {
  /** What may take the place of a word: digits, acronyms, underscores, keywords and quotes. */
  private static final List<Map.Entry<String, String>> CHOICES =
      List.of(
          Map.entry("Book", "[[Book|EBook|PDFBook|Mp3Book|Book2Go|BookV2|Comment|Book_Item]]"),
          Map.entry("Novel", "[[Novel|SciFiNovel|NovelXL|Session]]"),
          Map.entry("Author", "[[Author|CoAuthor|Role|A1Author]]"),
          Map.entry("Chapter", "[[Chapter|HTMLChapter|Domain]]"),
          Map.entry("title", "[[title|isbn13Code|coverURL|pdfURLText|line1|aB|comment|type|text]]"),
          Map.entry("hero", "[[hero|hero2Name|mainHero_Name|position|action|data]]"),
          Map.entry("genre", "[[genre|mainGenre|genre1st|level|language]]"),
          Map.entry("tags", "[[tags|top10Tags|seoTags|tagIDs]]"),
          Map.entry("authors", "[[authors|coAuthors|top3Authors]]"),
          Map.entry("chapters", "[[chapters|htmlChapters|part2Chapters]]"),
          Map.entry("publisher", "[[publisher|firstPublisher|b2bPublisher|owner2]]"),
          Map.entry("sub_title", "[[sub_title|subTitle|SUB_TITLE|`order`|`Sub Title`|`subTitle`]]"),
          Map.entry("book_no", "[[book_no|bookNo|BookNO|`key`]]"),
          Map.entry("novels", "[[novels|NOVELS|allNovels|`group`|`AllNovels`]]"),
          Map.entry("book_ids", "[[book_ids|bookIds|BOOK_IDS|`BookIds`]]"),
          Map.entry("written_by", "[[written_by|writtenBy|`user`]]"),
          Map.entry("published_by", "[[published_by|publishedBy|`from`]]"));

  private AwkwardNames() {}

  static Outline in(Outline model, Dice dice) {
    String text = String.join("\n", model.lines());
    for (Map.Entry<String, String> word : CHOICES) {
      String name = Matcher.quoteReplacement(dice.choose(word.getValue()));
      text = text.replaceAll("\\b" + word.getKey() + "\\b", name);
    }
    return new Outline(text.lines().toList());
  }
}
