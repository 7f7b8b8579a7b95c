<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Sockets">

  <namedType name="None">
    <type>
      <sequence insertions="none">
        <element name="pin" type="asnx:NULL"/>
        <extension/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Hollow">
    <type>
      <set insertions="hollow">
        <element name="pin" type="asnx:NULL"/>
        <extension/>
      </set>
    </type>
  </namedType>

  <namedType name="Singular">
    <type>
      <choice insertions="singular">
        <element name="pin" type="asnx:NULL"/>
        <extension/>
      </choice>
    </type>
  </namedType>

  <namedType name="Uniform">
    <type>
      <choice insertions="uniform">
        <element name="pin" type="asnx:NULL"/>
        <extension/>
      </choice>
    </type>
  </namedType>

  <namedType name="Multiform">
    <type>
      <choice insertions="multiform">
        <element name="pin" type="asnx:NULL"/>
        <extension/>
      </choice>
    </type>
  </namedType>

  <namedType name="Through">
    <type>
      <tagged number="1">
        <type>
          <constrained>
            <type>
              <choice insertions="none">
                <element name="inner">
                  <type>
                    <choice>
                      <element name="pin" type="asnx:NULL"/>
                      <extension/>
                    </choice>
                  </type>
                </element>
                <extension/>
              </choice>
            </type>
            <withComponents>
              <element name="inner" use="present"/>
            </withComponents>
          </constrained>
        </type>
      </tagged>
    </type>
  </namedType>

</asnx:module>
