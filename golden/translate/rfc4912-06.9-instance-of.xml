<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Enclosures">

  <namedClass name="ENCLOSURE" class="asnx:TYPE-IDENTIFIER"/>

  <namedObjectSet name="Known" class="ENCLOSURE">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Useful">
    <type>
      <instanceOf class="asnx:TYPE-IDENTIFIER"/>
    </type>
  </namedType>

  <namedType name="Defined">
    <type>
      <instanceOf class="ENCLOSURE"/>
    </type>
  </namedType>

  <namedType name="Limited">
    <type>
      <constrained>
        <type>
          <instanceOf class="ENCLOSURE"/>
        </type>
        <table objectSet="Known"/>
      </constrained>
    </type>
  </namedType>

</asnx:module>
