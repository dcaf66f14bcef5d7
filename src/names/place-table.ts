/** Each entry is "Name, other names: nationality words". Party keys are made from the first name, so it can't change. */

export const COUNTRIES = `
Afghanistan: Afghan; Albania: Albanian; Algeria: Algerian; Andorra: Andorran; Angola: Angolan
Antigua and Barbuda: Antiguan; Argentina: Argentine, Argentinian, Argentinean; Armenia: Armenian; Aruba: Aruban
Australia: Australian; Austria: Austrian; Azerbaijan: Azerbaijani, Azeri; Bahamas: Bahamian; Bahrain: Bahraini
Bangladesh: Bangladeshi; Barbados: Barbadian; Belarus, Byelorussia: Belarusian, Belarussian; Belgium: Belgian
Belize: Belizean; Benin: Beninese; Bermuda: Bermudian; Bhutan: Bhutanese; Bolivia: Bolivian
Bosnia and Herzegovina, Bosnia, Bosnia-Herzegovina: Bosnian; Botswana: Botswanan; Brazil: Brazilian
Brunei, Brunei Darussalam: Bruneian; Bulgaria: Bulgarian; Burkina Faso: Burkinabe; Burundi: Burundian
Cambodia: Cambodian; Cameroon: Cameroonian; Canada: Canadian; Cape Verde, Cabo Verde: Cape Verdean
Central African Republic; Chad: Chadian; Chile: Chilean
China, People's Republic of China, PRC, mainland China: Chinese; Colombia: Colombian; Comoros: Comoran
Congo: Congolese; Republic of the Congo, Republic of Congo, Congo Republic, Congo-Brazzaville
Democratic Republic of the Congo, Democratic Republic of Congo, DR Congo, DRC, Congo-Kinshasa
Costa Rica: Costa Rican; Croatia: Croatian; Cuba: Cuban; Curaçao: Curaçaoan; Cyprus: Cypriot
Czech Republic, Czechia: Czech; Denmark: Danish; Djibouti: Djiboutian; Dominica; Dominican Republic: Dominican
Ecuador: Ecuadorian, Ecuadorean; Egypt: Egyptian; El Salvador: Salvadoran, Salvadorean
Equatorial Guinea: Equatorial Guinean; Eritrea: Eritrean; Estonia: Estonian; Eswatini, Swaziland: Swazi
Ethiopia: Ethiopian; Faroe Islands: Faroese; Fiji: Fijian; Finland: Finnish; France: French; Gabon: Gabonese
Gambia: Gambian; Georgia: Georgian; Germany: German; Ghana: Ghanaian; Gibraltar; Greece: Greek
Greenland: Greenlandic; Grenada: Grenadian; Guatemala: Guatemalan; Guinea: Guinean; Guinea-Bissau
Guyana: Guyanese; Haiti: Haitian; Honduras: Honduran; Hong Kong; Hungary: Hungarian; Iceland: Icelandic
India: Indian; Indonesia: Indonesian; Iran, Islamic Republic of Iran: Iranian; Iraq: Iraqi
Ireland, Republic of Ireland: Irish; Israel: Israeli; Italy: Italian; Ivory Coast, Côte d'Ivoire: Ivorian
Jamaica: Jamaican; Japan: Japanese; Jordan: Jordanian; Kazakhstan: Kazakh, Kazakhstani; Kenya: Kenyan; Kiribati
Kosovo: Kosovar, Kosovan; Kuwait: Kuwaiti; Kyrgyzstan, Kyrgyz Republic: Kyrgyz; Laos: Laotian; Latvia: Latvian
Lebanon: Lebanese; Lesotho; Liberia: Liberian; Libya: Libyan; Liechtenstein; Lithuania: Lithuanian; Luxembourg
Macau, Macao: Macanese; Madagascar: Malagasy; Malawi: Malawian; Malaysia: Malaysian; Maldives: Maldivian
Mali: Malian; Malta: Maltese; Marshall Islands: Marshallese; Mauritania: Mauritanian; Mauritius: Mauritian
Mexico: Mexican; Micronesia: Micronesian; Moldova: Moldovan; Monaco: Monegasque; Mongolia: Mongolian
Montenegro: Montenegrin; Morocco: Moroccan; Mozambique: Mozambican; Myanmar, Burma: Burmese; Namibia: Namibian
Nauru: Nauruan; Nepal: Nepalese, Nepali; Netherlands, Holland: Dutch; New Caledonia: New Caledonian; New Zealand, NZ
Nicaragua: Nicaraguan; Niger: Nigerien; Nigeria: Nigerian
North Korea, N. Korea, DPRK, Democratic People's Republic of Korea: North Korean, N. Korean
North Macedonia, Macedonia: Macedonian, North Macedonian; Norway: Norwegian; Oman: Omani; Pakistan: Pakistani
Palau: Palauan; Palestine: Palestinian; Panama: Panamanian; Papua New Guinea, PNG: Papua New Guinean
Paraguay: Paraguayan; Peru: Peruvian; Philippines: Philippine, Filipino; Poland: Polish; Portugal: Portuguese
Puerto Rico: Puerto Rican; Qatar: Qatari; Romania: Romanian; Russia, Russian Federation: Russian; Rwanda: Rwandan
Saint Kitts and Nevis; Saint Lucia; Saint Vincent and the Grenadines; Samoa: Samoan; San Marino
São Tomé and Príncipe; Saudi Arabia, Kingdom of Saudi Arabia, KSA: Saudi, Saudi Arabian; Senegal: Senegalese
Serbia: Serbian; Seychelles; Sierra Leone: Sierra Leonean; Singapore: Singaporean
Slovakia, Slovak Republic: Slovak, Slovakian; Slovenia: Slovenian, Slovene; Solomon Islands; Somalia: Somali
South Africa, S. Africa: South African, S. African
South Korea, S. Korea, Korea, Republic of Korea: South Korean, S. Korean, Korean; South Sudan: South Sudanese
Soviet Union, USSR: Soviet; Spain: Spanish; Sri Lanka: Sri Lankan; Sudan: Sudanese; Suriname: Surinamese
Sweden: Swedish; Switzerland: Swiss; Syria: Syrian; Taiwan: Taiwanese; Tajikistan: Tajik; Tanzania: Tanzanian
Thailand: Thai; Timor-Leste, East Timor: Timorese, East Timorese; Togo: Togolese; Tonga: Tongan
Trinidad and Tobago, Trinidad: Trinidadian; Tunisia: Tunisian; Turkey, Türkiye: Turkish; Turkmenistan: Turkmen
Tuvalu; Uganda: Ugandan; Ukraine: Ukrainian; United Arab Emirates, UAE: Emirati
United Kingdom, UK, Britain, Great Britain: British
United States, US, USA, United States of America, America: American
Uruguay: Uruguayan; Uzbekistan: Uzbek, Uzbekistani; Vanuatu; Venezuela: Venezuelan; Vietnam: Vietnamese
Yemen: Yemeni; Yugoslavia: Yugoslav; Zambia: Zambian; Zimbabwe: Zimbabwean
European Union, EU
`;

export const REGIONS = `
Africa: African; North Africa: North African; West Africa, Western Africa: West African
East Africa, Eastern Africa: East African; Southern Africa: Southern African; Central Africa: Central African
Asia: Asian; Central Asia: Central Asian; East Asia, Eastern Asia: East Asian; South Asia: South Asian
Southeast Asia: Southeast Asian; Northeast Asia: Northeast Asian; North Asia: North Asian; Asia-Pacific, APAC
Far East: Far Eastern; Middle East, Mideast: Middle Eastern; Persian Gulf, Arabian Gulf, Mideast Gulf, Middle East Gulf
Europe: European; Western Europe, West Europe: Western European, West European
Eastern Europe, East Europe: Eastern European, East European; Central Europe: Central European
Northern Europe, North Europe: Northern European; Southern Europe: Southern European
Northwest Europe, Northwestern Europe: Northwest European; Southeast Europe, Southeastern Europe: Southeast European
Scandinavia: Scandinavian; Nordics: Nordic; Balkans: Balkan; Iberia, Iberian Peninsula: Iberian; Caucasus
Americas; North America: North American; South America: South American; Latin America: Latin American
Central America: Central American; Caribbean; Oceania; Arctic
Mediterranean, Mediterranean Sea; Caspian Sea, Caspian; Adriatic Sea, Adriatic; Black Sea; North Sea; Baltic Sea
Gulf of Mexico, U.S. Gulf of Mexico; Gulf Coast, U.S. Gulf Coast, U.S. Gulf, USGC
Strait of Hormuz, Straits of Hormuz, Hormuz, Hormuz Strait; Strait of Malacca, Straits of Malacca, Malacca Strait
Bosphorus, Bosporus, Bosphorus Strait, Bosporus Strait
Permian Basin, Permian; Bakken, Bakken Shale; Eagle Ford, Eagle Ford Shale; Marcellus Shale, Marcellus
England; Scotland: Scottish; Wales: Welsh; Siberia: Siberian; Crimea: Crimean
Kurdistan, Iraqi Kurdistan, Kurdistan Region: Kurdish; Alberta: Albertan; Western Australia: Western Australian
Western Canada: Western Canadian; Texas: Texan; Alaska: Alaskan; California: Californian; Hawaii: Hawaiian
`;
