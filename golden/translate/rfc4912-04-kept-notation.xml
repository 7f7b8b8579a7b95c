<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Lighthouse"
             identifier="2.999.40">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="iri">"/Example/Lighthouse"</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="section">ENCODING-CONTROL PER
[WIDTH 4] Flash</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="section">ENCODING-CONTROL JER
[TEXT ALL AS CAPITALIZED] ENUMERATED</asn1:notation></annotation>

  <namedType name="Flash" type="asnx:INTEGER"/>

  <encodingControls>
    <GSER/>
  </encodingControls>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="OnlyKept"
             identifier="2.999.41">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="iri">"/Example/OnlyKept"</asn1:notation></annotation>

</asnx:module>
</modules>
