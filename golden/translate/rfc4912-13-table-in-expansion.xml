<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Mailroom">

  <namedObjectSet name="Known" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Parcel">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
              </type>
              <table objectSet="Known"/>
            </constrained>
          </type>
        </element>
        <element name="paper">
          <type ref="asnx:REAL" explicit="true"/>
        </element>
        <element name="body">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
              <table objectSet="Known">
                <restrictBy>id</restrictBy>
              </table>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Sack">
    <type>
      <sequence>
        <element name="first">
          <type>
            <sequence>
              <element name="id">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                    </type>
                    <table objectSet="Known"/>
                  </constrained>
                </type>
              </element>
              <element name="body">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                    </type>
                    <table objectSet="Known">
                      <restrictBy>../id</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
            </sequence>
          </type>
        </element>
        <element name="second">
          <type>
            <sequence>
              <element name="id">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                    </type>
                    <table objectSet="Known"/>
                  </constrained>
                </type>
              </element>
              <element name="inner">
                <type>
                  <sequence>
                    <element name="paper">
                      <type ref="asnx:NULL" explicit="true"/>
                    </element>
                    <element name="body">
                      <type>
                        <constrained>
                          <type>
                            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                          </type>
                          <table objectSet="Known">
                            <restrictBy>../../id</restrictBy>
                          </table>
                        </constrained>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
