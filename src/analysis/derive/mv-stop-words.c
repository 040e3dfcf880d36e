#include "analysis/derive/mv-stop-words.h"

/* Articles, pronouns, prepositions, conjunctions and auxiliary verbs. Words of one letter are never
 * counted, and an apostrophe ends a word. */
static const char *const lists[][2] = {
  { "english",
    "about above across after again against all almost along already also although always am among "
    "an and another any are aren "
    "around as at be because been before being below between both but by can cannot could couldn "
    "did didn do does doesn doing don done down during each "
    "either else even ever every few for from further had hadn has hasn have haven having he hence "
    "her here hers herself him himself his how however "
    "if in into is isn it its itself just less ll many may me might more most much must my myself "
    "neither never no nor not now of off often on once one only onto or other others our ours "
    "ourselves out over own per rather re same several shall she should shouldn since so some "
    "still such than that the their theirs them themselves then there therefore these they "
    "this those though through thus to too toward towards under until up upon us ve very via was "
    "wasn we well were weren what when where whereas whether which while who whom whose why will "
    "with within without would wouldn yet you your yours yourself" },
  { "dutch",
    "aan al alle als ben bij daar dan dat de deze die dit doen door dus een en er geen haar had "
    "hebben heeft hem het hier hij hoe hun iets ik in is je kan kunnen "
    "maar me meer men met mij mijn moet na naar niet niets nog nu of om omdat onder ons onze ook "
    "op over te tegen toch toen tot tussen uit van veel voor waar want waren was wat we wel "
    "werd wie wij wil worden wordt zal ze zelf zich zij zijn zo zonder zou" },
  { "french", "afin ai ainsi alors après au aussi autre autres aux avaient avait avant avec avoir "
              "avons ce cela celle celui ces cet cette ceux chaque chez comme dans de depuis des "
              "donc dont du elle elles en "
              "encore entre est et eux fait il ils je la le les leur leurs lors lui ma mais me mes "
              "moi mon même ne ni nos notre nous on ont ou où par pas peu peut plus pour qu quand "
              "que quel quelle qui "
              "sa sans se selon sera ses si soit son sont sous suis sur ta te tes toi ton tous "
              "tout toute toutes très tu un une vers vos votre vous étaient était été être" },
  { "german", "aber alle allem allen aller alles als also am an andere anderen auch auf aus bei "
              "beim bin bis bist da damit dann das dass daß dem den denn der des dich die dies "
              "diese diesem diesen dieser dieses "
              "dir doch dort du durch ein eine einem einen einer eines er es etwas für gegen habe "
              "haben hat hatte hatten hier ich ihm ihn ihnen ihr ihre ihrem ihren ihrer im in ins "
              "ist jede jeder kann kein keine können "
              "man mehr mein meine mich mir mit muss nach nicht nichts noch nun nur ob oder ohne "
              "schon sehr sein seine seinem seinen seiner selbst sich sie sind so soll sondern um "
              "und uns unser unter vom von vor "
              "war waren was weil welche wenn wer werden wie wieder wir wird wo wurde wurden würde "
              "zu zum zur zwischen über" },
  { "italian", "abbiamo ad agli ai al all alla alle allo altri altro anche ancora avere aveva che "
               "chi ci come con cui da dai dal dall dalla dalle degli dei del dell della delle "
               "dello di dopo dove ed era erano essere fra gli ha hanno ho "
               "il in io la le lei li lo loro lui ma mi mia mio molto ne negli nei nel nell nella "
               "nelle noi non nostro ogni per perché più poi può quale quando quella quelli quello "
               "questa queste questi questo "
               "se senza si sia siamo sono stata stato su sua sue sui sul sulla suo suoi ti tra tu "
               "tutti tutto un una uno vi voi" },
  { "portuguese",
    "ainda ao aos aquela aquele as até cada com como da das de dela dele deles depois do dos ela "
    "elas ele eles em entre era eram essa esse esta este estes está estão eu foi foram há isso "
    "isto já lhe "
    "mais mas me mesmo meu minha muito na nas nem no nos nossa nosso num numa não nós onde os ou "
    "outra outro para pela pelas pelo pelos pode por porque qual quando que quem se seja sem ser "
    "será seu seus "
    "sobre sua suas são só também te tem ter tinha todas todo todos tu têm um uma você" },
  { "spanish", "al algo algunos ante antes aquí así aunque cada como con contra cual cuando de del "
               "desde donde durante el ella ellas ellos en entre era eran es esa ese eso esos esta "
               "estaba estas este esto estos está están "
               "fue fueron ha había han hasta hay la las le les lo los me mi mis mismo mucho muy "
               "más nada ni no nos nosotros nuestra nuestro otra otras otro otros para pero poco "
               "por porque puede que quien qué "
               "se sea ser si sido sin sobre son su sus sí también tan te tiene tienen todas todo "
               "todos tu un una unas uno unos ya yo él" },
};

const char *
mv_stop_words_get (const char *language)
{
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    if (g_str_equal (lists[i][0], language))
      return lists[i][1];
  return "";
}

const char *
mv_stop_words_guess_language (const GPtrArray *words)
{
  guint best = 0, most = words->len / 10;

  for (guint i = 0; i < G_N_ELEMENTS (lists); i++) {
    g_auto (GStrv) list = g_strsplit (lists[i][1], " ", -1);
    g_autoptr (GHashTable) set = g_hash_table_new (g_str_hash, g_str_equal);
    guint n_found = 0;

    for (char **word = list; *word != NULL; word++)
      g_hash_table_add (set, *word);
    for (guint k = 0; k < words->len; k++)
      n_found += g_hash_table_contains (set, words->pdata[k]);
    if (n_found > most) {
      best = i;
      most = n_found;
    }
  }
  return lists[best][0];
}
